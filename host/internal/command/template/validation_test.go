package template

import "testing"

func TestWhichChoicesASpreadsheetConverts(t *testing.T) {
	for _, word := range []string{"1/2", "1.50", "01", "1e3", "50%", "3-4", "+1", "MAR1", "H1.2.3"} {
		if !isConverted(word) {
			t.Errorf("%s would be typed into a General cell", word)
		}
	}
	for _, word := range []string{"1", "24", "C24", "sugi", "杉", "mar", "M12"} {
		if isConverted(word) {
			t.Errorf("%s needs no Text cell", word)
		}
	}
}
