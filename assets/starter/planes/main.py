# Plane Shooting starter: one program for both phases. No file of its own survives a turn.
import os

NOSE_UP = [(0, 2), (1, 0), (1, 1), (1, 3), (1, 4), (2, 2), (3, 2), (4, 1), (4, 3)]


def read_grid(name):
    words = open(name).read().split()
    return int(words[0]), int(words[1]), [list(row) for row in words[2:]]


def place():  # SET: the first place where the plane fits
    m, n, grid = read_grid("MAP.INP")
    shape = NOSE_UP
    for _ in range(4):
        for top in range(m - 4):
            for left in range(n - 4):
                if all(grid[top + r][left + c] == "." for r, c in shape):
                    for r, c in shape:
                        grid[top + r][left + c] = "x"
                    return "\n".join("".join(row) for row in grid)
        shape = [(c, 4 - r) for r, c in shape]  # turn it to the right


def shoot():  # PLAY: every free cell in turn, and again if the other plane has moved
    m, n, grid = read_grid("PLANE.INP")
    actions = int(open("REPORT.INP").readline())
    cells = [(r + 1, c + 1) for r in range(m) for c in range(n) if grid[r][c] != "#"]
    return "1 %d %d" % cells[actions // 2 % len(cells)]  # row first, counted from 1


name, answer = ("CONFIG.OUT", place()) if os.path.exists("MAP.INP") else ("DECISION.OUT", shoot())
with open(name, "w") as out:
    print(answer, file=out)
