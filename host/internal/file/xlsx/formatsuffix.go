package xlsx

import (
	"regexp"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// FormatSuffix returns the text that a cell format shows after a number, such as the kN of 0.0"kN", or "".
func (b *Book) FormatSuffix(style StyleID) string {
	l, err := b.lookups()
	if err != nil { // Reading any cell reports it.
		return ""
	}
	return l.suffixes[style]
}

// suffixedNumber leaves out a format that ends in a comma, since that shows thousands.
var suffixedNumber = regexp.MustCompile(`^[^;]*?(?:[0#?]|General|G/標準)((?:\s|_.|\\.|"[^"]*")+)(?:;|$)`)

var formatSpacing = regexp.MustCompile(`_.|["\\]`)

func suffixesOf(styles *markup.Element) map[StyleID]string {
	byFormat := map[int]string{}
	for _, format := range styles.Child("numFmts").All("numFmt") {
		if match := suffixedNumber.FindStringSubmatch(format.Get("formatCode")); match != nil {
			byFormat[format.Int("numFmtId")] = strings.TrimSpace(formatSpacing.ReplaceAllString(match[1], ""))
		}
	}
	suffixes := map[StyleID]string{}
	for i, style := range styles.Child("cellXfs").All("xf") {
		if suffix := byFormat[style.Int("numFmtId")]; suffix != "" {
			suffixes[StyleID(i+1)] = suffix
		}
	}
	return suffixes
}
