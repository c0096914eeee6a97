// What the two games' pages share: the language, the token and the calls.
export const $ = id => document.getElementById(id);

const vietnamese = navigator.language.startsWith("vi");
export const say = (english, translated) => vietnamese ? translated : english;
if (vietnamese) {
  document.documentElement.lang = "vi";
  for (const element of document.querySelectorAll("[data-vi]")) element.textContent = element.dataset.vi;
}

export function tell(text, bad = false) {
  $("message").textContent = text;
  $("message").className = bad ? "bad" : "";
}

let token = "";

// call returns the reply's status and text, or status 0 when the server is out of reach.
export async function call(path, body) {
  try {
    const reply = await fetch(path, { method: body === undefined ? "GET" : "POST", headers: { Authorization: token }, body });
    return { status: reply.status, ok: reply.ok, text: await reply.text() };
  } catch {
    return { status: 0, ok: false, text: say("The server is out of reach.", "Không kết nối được máy chủ.") };
  }
}

export function complain(reply) {
  tell(reply.status === 401 ? say("This token is not known.", "Mã truy cập không đúng.") : reply.text, true);
}

// poll calls refresh again and again once a token is entered.
export function poll(refresh, milliseconds) {
  $("login").onsubmit = event => {
    event.preventDefault();
    token = $("token").value.trim();
  };
  const again = async () => {
    try {
      if (token) await refresh();
    } finally {
      setTimeout(again, milliseconds);
    }
  };
  again();
}
