package event

import (
	"gridarena/render/internal/ui"
)

// AtStake implements shell.Guard.
func (e *screen) AtStake(f *ui.Frame) string {
	if !e.Event.OnShow() {
		return f.T("The results files hold every match that is judged. The event can be opened again from the home screen.")
	}
	judging := f.T("Judging stops, and every finished match is kept.")
	if !e.owned {
		judging = f.T("Judging goes on, unless it is paused. No match with remote teams starts by itself.")
	}
	secrecy := f.T("What the hall has not seen stays secret: it is left out of the results files and the list of replays until the show is ended or reaches the podium. Resume on the home screen goes on with it.")
	return judging + "\n\n" + secrecy
}

func (e *screen) askToLeave() {
	const endWidth = 420
	var article ui.Article
	e.shell.Show(func(f *ui.Frame) bool {
		article.Add(e.AtStake(f), f.Body(ui.TextLarge))
		height := ui.DialogChrome + f.ArticleHeight(&article, ui.DialogWidth-2*ui.Margin) + ui.Margin + ui.FooterChrome
		area, closed := f.Dialog(f.T("Leave the show?"), ui.DialogWidth, height)
		footer := area
		leave, cancelled := f.Footer(&area, f.T("Leave"), true)
		f.Article("leave", area, &article)
		footer = footer.CutBottom(ui.FooterHeight)
		end := ui.Button{Text: f.T("End the show and leave"), Hint: f.T("The results files then hold every match that is judged")}
		if e.Event.OnShow() {
			if f.Button(footer.CutLeft(endWidth), end) {
				leave = e.endShow(f)
			}
		}
		if leave {
			e.shell.Pop()
		}
		return leave || cancelled || closed
	})
}

func (e *screen) endShow(f *ui.Frame) (ended bool) {
	err := e.Show.End()
	if err != nil {
		e.shell.Problem(f.T("It cannot be saved"), err)
	}
	return err == nil
}
