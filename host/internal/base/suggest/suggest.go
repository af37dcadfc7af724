// Package suggest finds the name that a user probably meant.
package suggest

import (
	"strings"

	"github.com/xrash/smetrics"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// longest bounds the cost of comparing text that is no name at all.
const longest = 100

// Closest returns the candidate nearest to name, or "" if none is near.
func Closest(name string, candidates []string) string {
	if name == "" || len(name) > longest {
		return ""
	}
	name = strings.ToLower(name)
	best := ""
	// A name is near if about a third of it must change, or less, and never if all of it must.
	bestDistance := min(len(name)/3+2, len(name))
	for _, candidate := range candidates {
		if len(candidate) > longest {
			continue
		}
		distance := smetrics.WagnerFischer(name, strings.ToLower(candidate), 1, 1, 1)
		if distance < bestDistance {
			best, bestDistance = candidate, distance
		}
	}
	if best != "" || len(name) < 3 {
		return best
	}
	// Failing that, the user may have typed a part of a name.
	for _, candidate := range candidates {
		if strings.Contains(strings.ToLower(candidate), name) {
			return candidate
		}
	}
	return ""
}

// Hint returns ` (did you mean "x"?)`, or "" if no candidate is near.
func Hint(name string, candidates []string) string { return HintText(name, candidates).En }

// HintText is Hint in both languages.
func HintText(name string, candidates []string) lang.Text {
	closest := Closest(name, candidates)
	if closest == "" {
		return lang.Text{}
	}
	return lang.Format(` (did you mean "%s"?)`, closest)
}
