package draft

import "testing"

func TestOnlyANameThatIsClearlyNearestIsSuggested(t *testing.T) {
	roster := []string{"Team 1", "Team 2", "Byte Mee", "Hổ Vằn", "Đến Muộn", "Ox"}
	for name, want := range map[string]string{
		"ByteMe": "Byte Mee", "Hổ Vằn (1)": "Hổ Vằn", "den_muon2": "Đến Muộn", "bytme": "",
		"Team 3": "", "team1b": "Team 1", "Ax": "", "Sao Mai": "", "": "",
	} {
		if got := nearest(name, roster); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
}
