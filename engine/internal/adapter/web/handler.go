package web

import (
	"net/http"
	"path"
	"strconv"
	"time"

	"gridarena/assets"
)

const (
	// stallLimit is how long a client may send nothing in the middle of a request.
	stallLimit     = 10 * time.Second
	longestUpload  = 3 * time.Minute
	longestReceive = time.Minute
)

func (s *Server) handle(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Access-Control-Allow-Origin", "*")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", "no-store")
	if r.Method == http.MethodOptions {
		header.Set("Access-Control-Allow-Methods", "GET, POST, OPTIONS")
		header.Set("Access-Control-Allow-Headers", "Authorization, Content-Type, Procon-Token, *")
		w.WriteHeader(http.StatusNoContent)
		return
	}
	if r.Method == http.MethodGet && s.servePage(w, r) {
		return
	}
	v := s.newVisit(w, r)
	defer v.release()
	response := v.respond()
	switch {
	case response.HTML:
		header.Set("Content-Type", "text/html; charset=utf-8")
		header.Set("Content-Security-Policy", "default-src 'none'")
	case response.Plain:
		header.Set("Content-Type", "text/plain; charset=utf-8")
	default:
		header.Set("Content-Type", "application/json")
	}
	header.Set("Content-Length", strconv.Itoa(len(response.Body)))
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(longestReceive))
	w.WriteHeader(response.Status)
	_, _ = w.Write(response.Body) // a client that left needs no reply
}

func (s *Server) servePage(w http.ResponseWriter, r *http.Request) bool {
	name := r.URL.Path
	if name == "/" {
		name = "/" + s.game.Info().Name + ".html"
	}
	page, err := assets.Files.ReadFile("web" + name)
	if err != nil {
		return false
	}
	w.Header().Set("Content-Type", contentTypes[path.Ext(name)]+"; charset=utf-8")
	w.Header().Set("Content-Security-Policy", "default-src 'self'; img-src data:")
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(longestReceive))
	_, _ = w.Write(page)
	return true
}

// contentTypes is not package mime's, since Windows's registry may know these extensions as anything.
var contentTypes = map[string]string{".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
