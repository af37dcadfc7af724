package lang

import (
	"errors"
	"fmt"
	"testing"
)

func TestEachOfSeveralErrorsIsTranslated(t *testing.T) {
	first := Error{En: "no width", Ja: "width がない"}
	second := Errorf("%s, row %d: %w", "S", 2, Error{En: "blank", Ja: "空欄"})
	got := Explain(fmt.Errorf("a.csv: %w", errors.Join(first, errors.New("English only"), second)))
	want := Text{En: "a.csv: no width\nEnglish only\nS, row 2: blank", Ja: "a.csv: width がない\nEnglish only\nS の 2 行目: 空欄"}
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
