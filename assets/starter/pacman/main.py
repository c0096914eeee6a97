# Pac-Man starter: walks to the nearest dot, and takes no notice of the ghosts.
# It runs for the whole game: one frame in on stdin, one line out on stdout.
import sys

STEPS = {"^": (-1, 0), ">": (0, 1), "v": (1, 0), "<": (0, -1)}

while header := sys.stdin.readline().split():
    game, tick, pacman = header
    if pacman == "-1":  # the last frame
        break
    rows, cols, pacmen, ghosts = map(int, sys.stdin.readline().split()[:4])
    maze = [sys.stdin.readline() for _ in range(rows)]  # its spaces are cells
    row, col, fast = map(int, sys.stdin.readline().split()[2:5])
    ghost_lines = [sys.stdin.readline().split() for _ in range(ghosts)]

    # Search outward. The maze wraps round at its edges.
    ways, queue, way = {(row, col): ""}, [(row, col)], "<"
    for r, c in queue:
        if maze[r][c] == "1":
            way = ways[r, c]
            print("@mark", r, c, file=sys.stderr)  # the inspector draws this on the board
            break
        for direction, (dr, dc) in STEPS.items():
            cell = ((r + dr) % rows, (c + dc) % cols)
            if cell not in ways and maze[cell[0]][cell[1]] not in "FG":
                ways[cell] = ways[r, c] + direction
                queue.append(cell)
    print(game, tick, pacman, way[: 2 if fast else 1], flush=True)  # without the flush, no answer arrives
