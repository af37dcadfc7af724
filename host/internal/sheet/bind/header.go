package bind

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"golang.org/x/text/width"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// How surely a header names a field.
type sureness int

const (
	// bySymbolInAnyCase gives way to any other column, as "N" may be a force and not the count n.
	bySymbolInAnyCase sureness = iota + 1
	bySymbol
	byLabel
	byName
)

// longestHeader bounds the work on a cell that is no header.
const longestHeader = 300

// vocabulary has every way to head a rule's columns. A key that two fields share names neither.
type vocabulary struct {
	words, symbols, foldedSymbols map[string]naming
}

type naming struct {
	name     string
	sureness sureness
}

// squeeze drops the spaces and punctuation in which headers differ.
func squeeze(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || strings.ContainsRune("_-,.:;'’()[]*、・", r) {
			return -1
		}
		return r
	}, norm.NFKC.String(text))
}

func fold(text string) string { return strings.ToLower(squeeze(text)) }

func newVocabulary(c *chain.Chain) vocabulary {
	v := vocabulary{map[string]naming{}, map[string]naming{}, map[string]naming{}}
	add := func(to map[string]naming, key, name string, s sureness) {
		switch old, taken := to[key]; {
		case key == "":
		case !taken || old.sureness < s:
			to[key] = naming{name, s}
		case old.sureness == s && old.name != name:
			to[key] = naming{"", s}
		}
	}
	for _, name := range append(c.InputNames(), ResultNames(c)...) {
		add(v.words, fold(name), name, byName)
		f := fieldOf(c, name)
		if f == nil {
			continue
		}
		add(v.symbols, squeeze(f.Symbol), name, bySymbol)
		if c.Input(name) != nil {
			add(v.foldedSymbols, fold(f.Symbol), name, bySymbolInAnyCase)
		}
		for _, word := range []string{name, f.Label.En, f.Label.Ja} {
			if word != "" {
				add(v.words, fold(word), name, byLabel)
				add(v.words, fold(word+f.Symbol), name, byLabel)
				add(v.words, fold(f.Symbol+word), name, byLabel)
			}
		}
	}
	return v
}

func (v vocabulary) lookUp(text string) naming {
	for _, n := range []naming{v.words[fold(text)], v.symbols[squeeze(text)], v.foldedSymbols[fold(text)]} {
		if n.name != "" {
			return n
		}
	}
	return naming{}
}

var (
	bracketed = regexp.MustCompile(`(?s)^(.*?)\s*(?:[\[〔【]([^\[\]]*)[\]〕】]|\(((?:[^()]|\([^()]*\))*)\))\s*$`)
	trailing  = regexp.MustCompile(`(?s)^(.*\S)(?:\s+in\s+|\s*[\s_,]\s*)(\S+)$`)
	inUnit    = regexp.MustCompile(`(?s)^(.*\S)\s+in\s+(\S+)$`)
)

// read returns the field that a header names, and the text of its unit if it gives one.
func (v vocabulary) read(header string) (n naming, unit string) {
	if len(header) > longestHeader {
		return naming{}, ""
	}
	header = strings.TrimSpace(width.Fold.String(header))
	whole := v.lookUp(header)
	if match := bracketed.FindStringSubmatch(header); match != nil {
		// "Span (m)" gives a unit, even if m is also its symbol. "Load (slip axis)" may be a whole label.
		unit = strings.TrimSpace(match[2] + match[3])
		if n = v.lookUp(match[1]); n.name != "" && (whole.name == "" || isUnit(unit)) {
			return n, unit
		}
	}
	if whole.name != "" {
		return whole, ""
	}
	for _, pattern := range []*regexp.Regexp{inUnit, trailing} {
		if match := pattern.FindStringSubmatch(header); match != nil && isUnit(match[2]) {
			if n = v.lookUp(match[1]); n.name != "" {
				return n, match[2]
			}
		}
	}
	return naming{}, ""
}

// bare strips the brackets from a cell that holds only a unit.
func bare(text string) string {
	text = strings.TrimSpace(width.Fold.String(text))
	if match := bracketed.FindStringSubmatch(text); match != nil && match[1] == "" {
		return strings.TrimSpace(match[2] + match[3])
	}
	return text
}

func isUnit(text string) bool {
	if len(text) > longestHeader {
		return false
	}
	u, err := quantity.ParseUnit(text)
	return err == nil && u.Name != "" && !strings.ContainsAny(text[:1], "023456789")
}

// isNoUnit tells the marks and counting words that stand where a pure number has no unit.
func isNoUnit(text string) bool {
	return slices.Contains(strings.Fields("- − – — ー ― pcs no. nos nr ea 本 枚 層 個 列 本/列 箇所"), strings.ToLower(text)) || text == ""
}

// unitOf reads the unit that a header or a map gives a field. It returns the zero Unit if that is none.
func unitOf(f *chain.Field, text string) (quantity.Unit, error) {
	if f == nil || f.Type.Kind != chain.Number || isNoUnit(text) {
		return quantity.Unit{}, nil
	}
	return quantity.ParseUnitOf(text, f.Type.Dim)
}
