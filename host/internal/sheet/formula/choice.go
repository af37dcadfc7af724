package formula

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// longestSpellings bounds the list of a choice's spellings, which a formula holds three times.
const longestSpellings = 2000

// spellings are the ways to type a choice or a truth that formulas know, each as typedKey leaves it.
type spellings struct {
	// byValue has those of each value.
	byValue [][]string
	known   map[string]bool
}

var typedMarks = strings.NewReplacer(" ", "", "　", "", "_", "-")

// typedKey is in Go what typedKeyOf is in a formula.
func typedKey(text string) string { return strings.ToLower(typedMarks.Replace(text)) }

func typedKeyOf(source string) string {
	return "LOWER(SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(" + source + `," ",""),"　",""),"_","-"))`
}

// spellingsOf lists as many as fit, the likeliest first. Each is tried on the reader of a fill, so that both agree.
func spellingsOf(t chain.Type) spellings {
	words := [][]string{entry.No, entry.Yes}
	if t.Kind == chain.Choice {
		words = nil
		for _, option := range t.Options.List {
			words = append(words, slices.Concat([]string{option.Value, option.Label.Ja, option.Label.En}, option.Also))
		}
	}
	s := spellings{byValue: make([][]string, len(words)), known: map[string]bool{}}
	length := 0
	for _, list := range words {
		length += len(list[0]) + len("⇒|")
	}
	asTyped := func(word string) string { return word }
	halfWidth := func(word string) string { return width.Narrow.String(norm.NFD.String(katakana(word))) }
	for _, vary := range []func(string) string{asTyped, entry.ChoiceKey, katakana, halfWidth, width.Widen.String} {
		for value, list := range words {
			for _, word := range list {
				key := typedKey(vary(word))
				read, err := entry.Parse(t, key, quantity.Unit{}, quantity.DecimalUnknown)
				size := len([]rune(key)) + 1
				if err == nil && read == float64(value) && !s.known[key] && !strings.ContainsAny(key, "|⇒") && length+size <= longestSpellings {
					s.byValue[value], s.known[key], length = append(s.byValue[value], key), true, length+size
				}
			}
		}
	}
	return s
}

func katakana(word string) string {
	return strings.Map(func(r rune) rune {
		if r >= 'ぁ' && r <= 'ゖ' {
			return r - 'ぁ' + 'ァ'
		}
		return r
	}, word)
}

// word reads a choice or a truth.
func (w writer) word(t chain.Type, source string) string {
	s, key := w.spellings[t.Options], typedKeyOf(source)
	unknown := when(isMark(source), quote(Stale), refused)
	if t.Kind == chain.Bool {
		return when("ISLOGICAL("+source+")", source, when(isAmong(key, s.byValue[1]), "TRUE", when(isAmong(key, s.byValue[0]), "FALSE", unknown)))
	}
	// In the list, each value follows its spellings: |すぎ|杉|⇒sugi|.
	var items []string
	for i, value := range t.Options.Values() {
		if len(s.byValue[i]) > 0 {
			items = append(append(items, s.byValue[i]...), "⇒"+value)
		}
	}
	if len(items) > 0 {
		list := listOf(items)
		rest := "REPLACE(" + list + `,1,FIND("⇒",` + list + ",FIND(" + delimited(key) + "," + list + `)),"")`
		const longestValue = "41"
		unknown = "IFERROR(TRIM(LEFT(SUBSTITUTE(" + rest + `,"|",REPT(" ",` + longestValue + "),1)," + longestValue + "))," + unknown + ")"
	}
	return when("ISLOGICAL("+source+")", refused, when(isAmong(source, t.Options.Values()), source+`&""`, unknown))
}
