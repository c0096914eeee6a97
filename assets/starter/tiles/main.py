# Territory starter: each agent takes the best cell beside it.
# It runs for the whole match. To play from another computer, set ARENA_URL and ARENA_TOKEN there.
import json
import os
import time
import urllib.error
import urllib.request

direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(path, body=None):
    data = json.dumps(body).encode() if body else None
    request = urllib.request.Request(os.environ["ARENA_URL"] + path, data, {"Authorization": os.environ["ARENA_TOKEN"]})
    try:
        return json.load(direct.open(request))
    except urllib.error.HTTPError:  # too early, or between two turns
        return None


def choose(state, team):
    actions, taken = [], set()
    for agent in next(t for t in state["teams"] if t["teamID"] == team)["agents"]:
        options = [(float("-inf"), 0, 0, "stay")]
        for dx in (-1, 0, 1):
            for dy in (-1, 0, 1):
                x, y = agent["x"] + dx, agent["y"] + dy  # x is the column, and both count from 1
                if (dx or dy) and 1 <= x <= state["width"] and 1 <= y <= state["height"] and (x, y) not in taken:
                    owner = state["tiled"][y - 1][x - 1]
                    worth = 0 if owner == team else state["points"][y - 1][x - 1]
                    options.append((worth, dx, dy, "move" if owner in (0, team) else "remove"))
        _, dx, dy, kind = max(options)
        taken.add((agent["x"] + dx, agent["y"] + dy))
        actions.append({"agentID": agent["agentID"], "type": kind, "dx": dx, "dy": dy})
    return {"actions": actions}


match = call("/matches")[0]
path, answered = "/matches/%d" % match["id"], None
while answered != match["turns"] - 1:
    state = call(path)
    if state:
        played = state["actions"][-1]["turn"] if state["actions"] else 0
        if played >= match["turns"]:
            break
        if played != answered and call(path + "/action", choose(state, match["teamID"])):
            answered = played
    time.sleep(0.02)
