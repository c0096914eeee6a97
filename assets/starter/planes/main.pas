{ Plane Shooting starter: one program for both phases. No file of its own survives a turn. }
{$mode objfpc}
uses SysUtils;

var
  partRow: array[1..9] of Integer = (0, 1, 1, 1, 1, 2, 3, 4, 4);
  partCol: array[1..9] of Integer = (2, 0, 1, 3, 4, 2, 2, 1, 3);
  grid: array[1..40] of string;
  m, n: Integer;
  f: Text;

procedure ReadGrid(name: string);
var r: Integer;
begin
  Assign(f, name); Reset(f);
  ReadLn(f, m, n);
  for r := 1 to m do ReadLn(f, grid[r]);
  Close(f);
end;

{ SET: the first place where the plane fits }
procedure Place;
var heading, top, left, i, old: Integer; fits: Boolean;
begin
  for heading := 1 to 4 do begin
    for top := 1 to m - 4 do
      for left := 1 to n - 4 do begin
        fits := True;
        for i := 1 to 9 do fits := fits and (grid[top + partRow[i]][left + partCol[i]] = '.');
        if fits then begin
          for i := 1 to 9 do grid[top + partRow[i]][left + partCol[i]] := 'x';
          Assign(f, 'CONFIG.OUT'); Rewrite(f);
          for i := 1 to m do WriteLn(f, grid[i]);
          Close(f);
          Exit;
        end;
      end;
    for i := 1 to 9 do begin { turn it to the right }
      old := partRow[i]; partRow[i] := partCol[i]; partCol[i] := 4 - old;
    end;
  end;
end;

{ PLAY: every cell in turn, and again if the other plane has moved }
procedure Shoot;
var actions, cell: Integer;
begin
  Assign(f, 'REPORT.INP'); Reset(f); ReadLn(f, actions); Close(f);
  cell := (actions div 2) mod (m * n);
  Assign(f, 'DECISION.OUT'); Rewrite(f);
  WriteLn(f, '1 ', cell div n + 1, ' ', cell mod n + 1); { row first, counted from 1 }
  Close(f);
end;

begin
  if FileExists('MAP.INP') then begin ReadGrid('MAP.INP'); Place; end
  else begin ReadGrid('PLANE.INP'); Shoot; end;
end.
