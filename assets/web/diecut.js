import { $, call, complain, poll, say, tell } from "/page.js";

const colors = ["#23265C", "#A23B8C", "#FF8A4C", "#FFF1B8"];
let problem;

function paint(canvas, rows) {
  [canvas.width, canvas.height] = [rows[0].length, rows.length];
  const pen = canvas.getContext("2d");
  rows.forEach((row, y) => [...row].forEach((piece, x) => {
    pen.fillStyle = colors[piece];
    pen.fillRect(x, y, 1, 1);
  }));
}

poll(async () => {
  const reply = await call("/problem");
  if (reply.ok && reply.text === problem) return;
  problem = reply.ok ? reply.text : undefined;
  $("problem").hidden = !reply.ok;
  if (reply.status === 403) return tell(say("Connected. No match is running now.", "Đã kết nối. Hiện không có trận nào đang diễn ra."));
  if (!reply.ok) return complain(reply);
  const { board } = JSON.parse(problem);
  paint($("start"), board.start);
  paint($("goal"), board.goal);
  tell(say("The match is running. Your last accepted answer counts.", "Trận đấu đang diễn ra. Lời giải hợp lệ cuối cùng được tính."));
}, 1000);

$("download").onclick = () => {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([problem], { type: "application/json" }));
  link.download = "problem.json";
  link.click();
};

$("upload").onsubmit = async event => {
  event.preventDefault();
  const reply = await call("/answer", $("answer").files[0]);
  if (reply.ok) tell(`${say("Accepted at", "Đã nhận lúc")} ${new Date().toLocaleTimeString()}: ${reply.text}`);
  else complain(reply);
};
