package xlsx

import (
	"regexp"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// formatClass is what a number format says about the meaning of a number.
type formatClass uint8

const (
	plainFormat formatClass = iota
	percentFormat
	dateFormat
)

// classifyStyles returns the class of each cell format, by its index.
func classifyStyles(styles *markup.Element) []formatClass {
	custom := map[int]formatClass{}
	for _, format := range styles.Child("numFmts").All("numFmt") {
		custom[format.Int("numFmtId")] = classifyCode(format.Get("formatCode"))
	}
	var classes []formatClass
	if list := styles.Child("cellXfs"); list != nil {
		for _, style := range list.Children {
			class, ok := custom[style.Int("numFmtId")]
			if !ok {
				class = classifyBuiltIn(style.Int("numFmtId"))
			}
			classes = append(classes, class)
		}
	}
	return classes
}

// classifyBuiltIn knows the formats that a file names by number alone.
// The ranges from 27 to 58 are the East Asian dates, and those from 67 are Thai.
func classifyBuiltIn(id int) formatClass {
	switch {
	case id == 9, id == 10, id == 67, id == 68:
		return percentFormat
	case id >= 14 && id <= 22, id >= 27 && id <= 36, id >= 45 && id <= 47, id >= 50 && id <= 58, id >= 71 && id <= 81:
		return dateFormat
	}
	return plainFormat
}

var (
	formatLiteral = regexp.MustCompile(`"[^"]*"|[\\_*].|general|g/標準|e[-+]`)
	formatBracket = regexp.MustCompile(`\[[^\]]*\]`)
	elapsedTime   = regexp.MustCompile(`\[(h+|m+|s+)\]`)
	secondsPart   = regexp.MustCompile(`s\.0+`)
)

func classifyCode(code string) formatClass {
	code = formatLiteral.ReplaceAllString(strings.ToLower(code), "")
	if elapsedTime.MatchString(code) {
		return dateFormat
	}
	code = secondsPart.ReplaceAllString(formatBracket.ReplaceAllString(code, ""), "s")
	switch {
	case strings.Contains(code, "%"):
		return percentFormat
	case strings.ContainsAny(code, "0#?"): // 0.0 mm, as some programs write it without quotes
		return plainFormat
	case strings.ContainsAny(code, "ymdhsge"):
		return dateFormat
	}
	return plainFormat
}
