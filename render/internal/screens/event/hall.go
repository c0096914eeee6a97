package event

import (
	"slices"

	"gridarena/engine/tournament"
	"gridarena/render/internal/scene"
	"gridarena/render/internal/screens/event/internal/conduct"
	"gridarena/render/internal/shell"
	"gridarena/render/internal/stage"
	"gridarena/render/internal/ui"
	"gridarena/render/internal/words"
)

// hall plays the director's item, and is all that feeds the projector.
type hall struct {
	*conduct.Session
	shell *shell.Shell
	stage stage.Stage
	// language is that of the scenes.
	language words.Language
	itemOn

	// breakScene is nil outside a break. breakMinutes is the length that breakAge counts towards.
	breakScene   *scene.Scene
	breakAge     float64
	breakMinutes int
}

// itemOn is what the hall keeps for one item.
type itemOn struct {
	number int
	// age is how long it has been on, or a match in full has been at its end.
	age float64
	// held stops a wall or highlights. measured says that the director has the length of the item's matches.
	held, measured bool
	// scene was made for this table.
	scene *scene.Scene
	table *tournament.Table
	// awaitsJudge is what the scene says of the wait.
	awaitsJudge bool
	fullMatch
}

func (h *hall) event(l words.Language) scene.Event {
	return scene.Event{Language: l, Game: h.Event.Rules().Info(), Format: h.Event.Format, Details: h.Details}
}

// update takes the show's keys, lets time pass, and draws.
func (h *hall) update(f *ui.Frame) {
	h.follow(f)
	h.handleKeys(f)
	switch {
	case h.breakScene != nil:
		h.advanceBreak(f)
		h.stage.Draw(f, h.breakScene, h.breakAge)
	case h.playback == nil:
		h.advanceScene(f)
		h.stage.Draw(f, h.scene, h.age)
	default:
		h.advanceMatch(f, h.drawMatch)
	}
}

// advance lets time pass for the projector alone.
func (h *hall) advance(f *ui.Frame) {
	h.follow(f)
	switch {
	case h.breakScene != nil:
		h.advanceBreak(f)
	case h.playback == nil:
		h.advanceScene(f)
	default:
		h.advanceMatch(f, h.playback.Advance)
	}
}

// handleKeys comes before the match's own keys, of which it takes those that would jump to a result.
func (h *hall) handleKeys(f *ui.Frame) {
	isCard := h.breakScene != nil || !h.Item.Kind.Plays()
	canBeFilmed := h.playback != nil && h.Show.CanGoOn()
	switch {
	case f.Pressed("B"):
		h.Show.ToggleBreak()
	case f.Pressed("Enter", "N"):
		h.next(f)
	case f.Pressed("PageDown"), isCard && f.Pressed("Space"):
		h.goOn()
	case canBeFilmed && f.Pressed("Ctrl+S"):
		h.shell.OfferFilm(f, h.playback)
	case f.Pressed("PageUp"):
		h.Note(h.Show.Back())
	case h.playback == nil && f.Pressed("Space"):
		h.held = !h.held
	}
	if !h.Show.CanGoOn() {
		f.Input.Keys = slices.DeleteFunc(f.Input.Keys, func(key ui.Key) bool { return key == "End" || key == "PageDown" })
	}
}

// follow brings on what the director has.
func (h *hall) follow(f *ui.Frame) {
	item := h.Item
	if item.Number != h.number {
		h.itemOn = itemOn{number: item.Number}
	}
	awaitsJudge := h.Show.Waiting() && !item.Kind.Plays() && h.Status().State == conduct.AwaitsJudge
	if item.Table != h.table || f.Language != h.language || awaitsJudge != h.awaitsJudge {
		h.awaitsJudge = awaitsJudge
		h.table = item.Table
		h.language = f.Language
		h.scene = h.event(f.Language).Of(item)
		if awaitsJudge {
			h.scene.Below = f.T("The next matches are being judged…")
		}
		h.breakScene = nil
		if item.Kind == tournament.MatchItem && len(h.scene.Matches) > 0 {
			h.scene.Matches[0].Replay = "" // its playback reads it
		}
	}
	if item.Kind == tournament.MatchItem {
		h.passOver(h.followMatch(f))
	}
	h.followBreak(f)
	h.Show.Tick(f.Elapsed)
}

// followBreak starts the countdown anew if its length has changed.
func (h *hall) followBreak(f *ui.Frame) {
	const fadedIn = 1
	if h.breakMinutes != h.Details.BreakMinutes {
		h.breakMinutes = h.Details.BreakMinutes
		h.breakAge = min(h.breakAge, fadedIn)
		h.breakScene = nil
	}
	switch {
	case !h.Show.OnBreak():
		h.breakScene = nil
		h.breakAge = 0
	case h.breakScene == nil:
		h.breakScene = h.event(f.Language).Break(h.Item)
	}
}

// passOver goes on from a match that cannot be shown. Its result still counts.
func (h *hall) passOver(err error) {
	if err != nil && !h.Show.OnBreak() {
		h.Note(err)
		h.Show.ResultSeen()
		h.Show.Next()
	}
}

func (h *hall) play(f *ui.Frame, s *scene.Scene, age *float64) {
	before := *age
	*age += f.Elapsed
	for _, tune := range h.stage.Sounds(s, f.Language, before, *age) {
		h.shell.Play(tune)
	}
}

func (h *hall) advanceBreak(f *ui.Frame) {
	h.play(f, h.breakScene, &h.breakAge)
	h.shell.Projector.ShowScene(h.breakScene, h.breakAge, false)
}

func (h *hall) advanceScene(f *ui.Frame) {
	if !h.held {
		h.play(f, h.scene, &h.age)
	}
	h.shell.Projector.ShowScene(h.scene, h.age, h.held)
	if h.Item.Kind == tournament.MatchItem {
		return // its line-up stands until it can be played
	}
	timing := h.stage.Timing(h.scene, f.Language)
	h.Note(timing.Err)
	if h.Item.Kind.Plays() && h.age >= timing.Results {
		h.resultSeen(timing.Usual)
	}
	if h.age >= timing.End {
		h.goOnUnasked()
	}
}

func (h *hall) resultSeen(seconds float64) {
	h.Show.ResultSeen()
	if !h.measured {
		h.measured = true
		h.Show.Measured(seconds)
	}
}

func (h *hall) goOnUnasked() {
	if !h.awaitsPress() && !h.Show.OnBreak() {
		h.Show.Next()
	}
}

// awaitsPress reports whether only the organiser goes on from the item.
func (h *hall) awaitsPress() bool { return h.shell.Prefs.ByHand || h.Item.AwaitsPress }

// awaitsTurns reports whether a match on screen has caught up with its judge.
func (h *hall) awaitsTurns() bool { return h.playback != nil && h.playback.Player.Waiting() }

func (h *hall) isPaused() bool {
	if h.playback != nil {
		return !h.playback.Player.Playing()
	}
	return h.held
}

// goOn lets an award be named first, so that a press too many does not pass over it.
func (h *hall) goOn() {
	isNaming := h.Item.Kind == tournament.AwardItem && h.age < stage.AwardRead && !h.Show.OnBreak()
	if !isNaming {
		h.Show.Next()
	}
}

// next asks before it cuts a match short.
func (h *hall) next(f *ui.Frame) {
	if h.Show.OnBreak() || h.Show.CanGoOn() {
		h.goOn()
		return
	}
	if !h.canCutShort(f) {
		return
	}
	number := h.number
	applies := func() bool { return h.Item.Number == number && h.canCutShort(f) }
	text := f.T("The hall sees how it ends, without the rest of the play.")
	h.shell.ConfirmWhile(applies, f.T("Go to the result?"), text, f.T("To the result"), h.toResult)
}

// canCutShort reports whether a match is on whose result is still some way off.
func (h *hall) canCutShort(f *ui.Frame) bool {
	return !h.Show.CanGoOn() && !h.awaitsWord() && !h.resultIsArriving(f)
}

func (h *hall) resultIsArriving(f *ui.Frame) bool {
	if h.playback != nil {
		return h.playback.Player.Position() > h.lastStep()
	}
	return h.age >= h.ageOfResult(f)
}

// ageOfResult is when the results of a wall or of highlights begin to come in.
func (h *hall) ageOfResult(f *ui.Frame) float64 {
	const readingSeconds = 1
	return h.stage.Timing(h.scene, f.Language).Results - readingSeconds
}

func (h *hall) toResult(f *ui.Frame) {
	if h.playback != nil {
		h.playback.Player.Seek(max(h.lastStep()+resultArriving, h.playback.Player.Position()))
		h.playback.Player.Play()
		return
	}
	h.age = max(h.age, h.ageOfResult(f))
	h.held = false
}

func (h *hall) nextButton(f *ui.Frame) ui.Button {
	if h.Show.OnBreak() || h.Show.CanGoOn() || h.awaitsWord() {
		return ui.Button{Text: f.T("Next"), Primary: true, Hint: "Enter, PgDn"}
	}
	return ui.Button{Text: f.T("To the result"), Primary: true, Hint: "Enter"}
}

func (h *hall) breakButton(f *ui.Frame) ui.Button {
	if h.Show.OnBreak() {
		return ui.Button{Text: f.T("End the break"), Primary: true, Hint: "B"}
	}
	return ui.Button{Text: f.T("Break"), Hint: "B"}
}

// breakLeft is what the countdown of a break has left, in seconds.
func (h *hall) breakLeft() float64 {
	if h.breakScene == nil {
		return 0
	}
	return max(h.breakScene.Seconds-h.breakAge, 0)
}
