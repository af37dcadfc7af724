package declare

import (
	"go/token"
	"regexp"
	"strings"
	"unicode"

	"github.com/kugi/kugi/host/internal/script/load"
)

// words splits a Go name: "BucklingLength", "Modulus05", "NDSLoad".
func words(name string) []string {
	var parts []string
	runes := []rune(name)
	start := 0
	for i := 1; i <= len(runes); i++ {
		if i < len(runes) && !startsWord(runes, i) {
			continue
		}
		if word := strings.Trim(string(runes[start:i]), "_"); word != "" {
			parts = append(parts, strings.ToLower(word))
		}
		start = i
	}
	return parts
}

// startsWord reports whether a new word starts at name[i], which is not the first letter.
func startsWord(name []rune, i int) bool {
	previous, r := name[i-1], name[i]
	switch {
	case unicode.IsDigit(r):
		return !unicode.IsDigit(previous)
	case unicode.IsUpper(r):
		lowerFollows := i+1 < len(name) && unicode.IsLower(name[i+1]) // As for the L of NDSLoad.
		return !unicode.IsUpper(previous) || lowerFollows
	}
	return r == '_'
}

// Snake is the name that users see for a Go name: "buckling_length".
func Snake(name string) string { return strings.Join(words(name), "_") }

// Kebab is the name of a rule and of its file: "layered-column".
func Kebab(name string) string { return strings.Join(words(name), "-") }

// Phrase is the label of something that declares none: "Buckling length".
// A name that is a symbol has none.
func Phrase(name string) string {
	if SymbolOf(name) != name || len([]rune(name)) < 3 {
		return ""
	}
	phrase := []rune(strings.Join(words(name), " "))
	if len(phrase) == 0 {
		return ""
	}
	phrase[0] = unicode.ToUpper(phrase[0])
	return string(phrase)
}

var greek = func() map[string]string {
	letters := map[string]string{"varphi": "φ"}
	lower := []rune("αβγδεζηθικλμνξοπρστυϕχψω")
	for i, name := range strings.Fields("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu " +
		"nu xi omicron pi rho sigma tau upsilon phi chi psi omega") {
		letters[name] = string(lower[i])
		letters[strings.ToUpper(name[:1])+name[1:]] = string(unicode.ToUpper(lower[i]))
	}
	letters["phi"] = "φ"
	letters["eps"] = "ε"
	return letters
}()

var (
	letterRun   = regexp.MustCompile(`[A-Za-z]+`)
	greekPrefix = regexp.MustCompile(`^([A-Za-z][a-z]+)([A-Z0-9][A-Za-z0-9]*)$`)
	letterIndex = regexp.MustCompile(`^(\pL)([a-z]|[a-z]?[0-9]+[a-z]?|[A-Z][a-z]+)$`)
	upperIndex  = regexp.MustCompile(`^([A-Z]{1,2})([0-9]+|[a-z]{1,2}|max|min)$`)
	validSymbol = regexp.MustCompile(`^[\pL(][\pL\pN\pM(),.'′″*]*(_[\pL\pN(),.'′″*⊥∥∞]+)?(\^[\pL\pN*]+)?$`)
)

// SymbolOf is the symbol of a variable that declares none: k0 is k_0, Ks is K_s,
// lambdaE and lambda_e are λ_e, betaSquared is β^2, and a plain word is itself.
func SymbolOf(name string) string {
	if base, index, found := strings.Cut(name, "_"); found && base != "" && index != "" {
		return spellGreek(base + "_" + strings.ReplaceAll(index, "_", ","))
	}
	if letter, ok := greek[name]; ok {
		return letter
	}
	if base, squared := strings.CutSuffix(name, "Squared"); squared && base != "" {
		return SymbolOf(base) + "^2"
	}
	if match := greekPrefix.FindStringSubmatch(name); match != nil && greek[match[1]] != "" {
		return greek[match[1]] + "_" + strings.ToLower(match[2])
	}
	for _, pattern := range []*regexp.Regexp{upperIndex, letterIndex} {
		if match := pattern.FindStringSubmatch(name); match != nil {
			return match[1] + "_" + strings.ToLower(match[2])
		}
	}
	return name
}

func spellGreek(symbol string) string {
	return letterRun.ReplaceAllStringFunc(symbol, func(word string) string {
		if letter, ok := greek[word]; ok {
			return letter
		}
		return word
	})
}

// readSymbol checks a declared symbol. It may hold nothing that would read as part of a formula.
func readSymbol(p *load.Package, pos token.Pos, text string) string {
	const longest = 40
	balanced := strings.Count(text, "(") == strings.Count(text, ")")
	isSymbol := len(text) <= longest && balanced && validSymbol.MatchString(text)
	if text != "" && !isSymbol {
		p.Report(pos, "write a symbol as in K_s, lambda_e or f_c,0,k, with no spaces or operators", "%.40q is not a symbol", text)
		return "x"
	}
	return spellGreek(text)
}
