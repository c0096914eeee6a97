# Die Cutting starter: always reaches the goal, one piece at a time, with far too many cuts.
# To play from another computer, set ARENA_URL and ARENA_TOKEN there.
import json
import os
import time
import urllib.error
import urllib.request

UP, DOWN, LEFT = 0, 1, 2
direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(path, body=None):
    data = json.dumps(body).encode() if body else None
    while True:
        try:
            return json.load(direct.open(urllib.request.Request(os.environ["ARENA_URL"] + path, data, {"Procon-Token": os.environ["ARENA_TOKEN"]})))
        except urllib.error.HTTPError as refusal:
            if refusal.code != 403 or body:  # 403 says that the match has not started
                raise SystemExit(refusal.read().decode())
            time.sleep(0.2)


board = call("/problem")["board"]
rows, width, ops = [list(row) for row in board["start"]], board["width"], []


def cut(p, x, y, s):  # die p with its top left on column x, row y; the rest slide towards s
    ops.append({"p": p, "x": x, "y": y, "s": s})


# Build each row of the goal at the right of the top row, and then send that row to the bottom.
for goal in board["goal"]:
    for done, piece in enumerate(goal):
        if piece not in rows[0][: width - done]:
            y = next(y for y in range(1, len(rows)) if piece in rows[y])
            while rows[y][0] != piece:  # turn its row until it is in column 0
                cut(0, 0, y, LEFT)
                rows[y].append(rows[y].pop(0))
            cut(0, 0, y, DOWN)  # lift it to the top
            for above in range(y, 0, -1):
                rows[above][0], rows[above - 1][0] = rows[above - 1][0], rows[above][0]
        x = rows[0].index(piece)
        cut(0, x, 0, LEFT)
        rows[0].append(rows[0].pop(x))
    cut(22, 0, -255, UP)
    rows.pop(0)

print(call("/answer", {"n": len(ops), "ops": ops}))
