import { $, call, complain, poll, say, tell } from "/page.js";

let game, state, chosen, listed, shown, openedAt;
const orders = new Map();

const ownAgents = () => state.teams.find(team => team.teamID === game.teamID).agents;
const agentAt = (agents, x, y) => agents.find(agent => agent.x === x && agent.y === y);
const played = () => state.actions.at(-1)?.turn ?? 0;

async function order(x, y, remove) {
  const dx = chosen && x - chosen.x, dy = chosen && y - chosen.y;
  if (!chosen || Math.max(Math.abs(dx), Math.abs(dy)) > 1) {
    chosen = agentAt(ownAgents(), x, y);
    return draw();
  }
  const foreign = ![0, game.teamID].includes(state.tiled[y - 1][x - 1]);
  const type = !dx && !dy ? "stay" : remove || foreign ? "remove" : "move";
  const action = { agentID: chosen.agentID, type, dx, dy };
  chosen = undefined;
  const reply = await call(`/matches/${game.id}/action`, JSON.stringify({ actions: [action] }));
  if (reply.ok) orders.set(action.agentID, { ...action, x, y });
  else complain(reply);
  draw();
}

function draw() {
  const field = $("field"), agents = state.teams.flatMap(team => team.agents);
  field.style.gridTemplateColumns = `repeat(${state.width}, 1fr)`;
  field.replaceChildren(...state.points.flatMap((row, r) => row.map((points, c) => {
    const x = c + 1, y = r + 1, owner = state.tiled[r][c], cell = document.createElement("button");
    cell.id = `cell-${x}-${y}`;
    cell.textContent = points;
    if (owner) cell.classList.add(owner === game.teamID ? "own" : "other");
    cell.classList.toggle("agent", Boolean(agentAt(agents, x, y)));
    cell.classList.toggle("chosen", chosen?.x === x && chosen?.y === y);
    const aimed = agentAt([...orders.values()], x, y);
    if (aimed) cell.dataset.order = aimed.type === "remove" ? "✕" : "↖↑↗←•→↙↓↘"[3 * aimed.dy + aimed.dx + 4];
    cell.onclick = () => order(x, y, false);
    cell.oncontextmenu = event => { event.preventDefault(); order(x, y, true); };
    return cell;
  })));
  const total = own => state.teams.filter(team => (team.teamID === game.teamID) === own).map(team => team.tilePoint + team.areaPoint);
  $("score").textContent = `${say("You", "Bạn")} ${total(true)} : ${total(false)} ${game.matchTo}`;
}

async function chooseGame() {
  const reply = await call("/matches");
  if (!reply.ok) return complain(reply);
  const games = JSON.parse(reply.text);
  if (reply.text !== listed) $("games").replaceChildren(...games.map(g => new Option(`${g.id}: ${g.matchTo}`, g.id)));
  listed = reply.text;
  $("games").hidden = games.length < 2;
  if (!games.length) tell(say("Your team has no match now.", "Hiện đội chưa có trận nào."));
  return games.find(g => g.id === Number($("games").value));
}

poll(async () => {
  const next = await chooseGame();
  if (!next) return;
  const reply = await call(`/matches/${next.id}`);
  if (reply.text.includes("TooEarly")) return tell(say("Connected. Waiting for the start.", "Đã kết nối. Đang chờ bắt đầu."));
  if (!reply.ok) return complain(reply);
  game = next;
  state = JSON.parse(reply.text);
  if (shown !== `${game.id} ${played()}`) {
    // The turn's time counts from when it was seen to open, as this computer's clock may be wrong.
    [shown, chosen, openedAt] = [`${game.id} ${played()}`, undefined, performance.now()];
    orders.clear();
    draw();
  }
  const left = Math.max(0, Math.floor((openedAt + game.turnMillis - performance.now()) / 1000));
  tell(played() >= game.turns ? say("The match is over.", "Trận đấu đã kết thúc.")
    : say(`Turn ${played() + 1} of ${game.turns}: at most ${left} s left, ${orders.size} of ${ownAgents().length} agents have orders.`,
      `Lượt ${played() + 1}/${game.turns}: còn tối đa ${left} giây, ${orders.size}/${ownAgents().length} quân đã có lệnh.`));
}, 200);
