package lang

import (
	"errors"
	"fmt"
	"testing"
)

func TestEachOfSeveralErrorsIsTranslated(t *testing.T) {
	first := Errorf("no %s", "%s がない", "width")
	second := Errorf("row 2: %s", "2 行目: %s", Error{En: "blank", Ja: "空欄"})
	got := Explain(fmt.Errorf("a.csv: %w", errors.Join(first, errors.New("English only"), second)))
	want := Text{En: "a.csv: no width\nEnglish only\nrow 2: blank", Ja: "a.csv: width がない\nEnglish only\n2 行目: 空欄"}
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
