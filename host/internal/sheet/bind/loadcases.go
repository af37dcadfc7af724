package bind

import (
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// This file keeps a load case from taking a choice that was made for another: "Dead + Live" under "Wind" has not its duration.

// action is the kind of load that a load case is named after. A combination goes by the last of these that it has.
type action int

const (
	unknownAction action = iota
	gravity
	snow
	windOrEarthquake
)

var actionWords = [...]struct {
	words   wordList
	symbols []string
}{
	gravity:          {words("固定|積載|鉛直|常時|dead|live|permanent|imposed|gravity"), []string{"g", "p", "d", "l", "dl", "ll"}},
	snow:             {words("雪|snow"), []string{"s", "sl"}},
	windOrEarthquake: {words("風|地震|水平|wind|seismic|earthquake"), []string{"w", "k", "e", "wl", "eq", "wx", "wy", "kx", "ky", "ex", "ey"}},
}

func actionOf(loadCase string) action {
	// The factors of "1.2D+1.6L" are no part of its symbols.
	isSymbol := func(symbols []string) bool {
		return slices.ContainsFunc(strings.Fields(spacedWords(loadCase)), func(word string) bool {
			return slices.Contains(symbols, strings.TrimLeft(word, "0123456789"))
		})
	}
	for a := windOrEarthquake; a > unknownAction; a-- {
		if actionWords[a].words.foundIn(loadCase) || isSymbol(actionWords[a].symbols) {
			return a
		}
	}
	return unknownAction
}

// goesWithLoad tells a choice that is about the load, such as its duration, from one about the member.
func goesWithLoad(in *chain.Input) bool {
	return in.Type.Options != nil && (loadWords.foundIn(in.Label.En) || loadWords.foundIn(in.Label.Ja))
}

// lacksSnow reports whether a load case is one of snow, while a choice that has values for snow is taken as another.
func lacksSnow(in *chain.Input, used float64, loadCase string) bool {
	if !goesWithLoad(in) || chain.IsAbsent(used) || actionOf(loadCase) != snow {
		return false
	}
	values := in.Type.Options.Values()
	return slices.ContainsFunc(values, actionWords[snow].words.foundIn) && !actionWords[snow].words.foundIn(values[int(used)])
}

// claimMember holds a yes or no that a member has in one row against the next, where that leaves it blank.
// It must be called before the row is resolved.
func (s *survey) claimMember(row *xlsx.Row) {
	b := s.binding
	name := Shown(row.Cell(b.NameCol))
	isSameMember := name == Shown(s.previous[b.NameCol]) || isDitto(name, s.grid.across) || s.grid.isCovered(xlsx.Ref{Row: row.Number, Col: b.NameCol})
	if b.NameCol == 0 || Shown(s.previous[b.NameCol]) == "" || !isSameMember {
		return
	}
	for _, i := range s.inputs {
		in, col := b.Chain.Inputs[i], b.Inputs[i].At.Line()
		before := s.previous[col]
		if in.Type.Kind != chain.Bool || before.IsEmpty() || !row.Cell(col).IsEmpty() {
			continue
		}
		if value, err := valueOf(&before, in.Type, quantity.Unit{}, b.Decimal); err == nil && value != in.Default {
			s.claimOnce(claim{input: i, label: s.grid.label(before), from: row.Number, kind: claimOfRow, value: value})
		}
	}
}

// claimLoadCase notes what a row says against the choices that it has only by leaving them out.
// It must be called before the row's load case is resolved, while that of the case before is known.
func (s *survey) claimLoadCase(row *xlsx.Row, isLater bool) {
	b := s.binding
	for i, in := range b.Chain.Inputs {
		at := b.Inputs[i].At
		isInherited := isLater && at.IsLine() && row.Cell(at.Line()).IsEmpty() && !s.grid.isCovered(xlsx.Ref{Row: row.Number, Col: at.Line()})
		isShared := at.IsCell() && b.LoadCaseCol > 0
		if !isInherited && !isShared || !goesWithLoad(in) {
			continue
		}
		for _, cell := range row.Cells {
			c := claim{input: i, label: s.grid.label(cell), from: row.Number, kind: claimOfRow, value: mentioned(in, cell.Text)}
			isLoadCase := cell.Ref.Col == b.LoadCaseCol
			saysValue := isInherited && !isLoadCase && !chain.IsAbsent(c.value)
			if saysValue || isLoadCase && chain.IsAbsent(c.value) && s.changesAction(cell.Text) {
				s.claimOnce(c)
			}
		}
	}
}

// changesAction reports whether a load case is of another kind than the one before it.
func (s *survey) changesAction(loadCase string) bool {
	now, before := actionOf(loadCase), actionOf(s.previous[s.binding.LoadCaseCol].Text)
	return now != unknownAction && before != unknownAction && now != before
}

// claimOnce keeps the claims of a long table few: the same words about the same value are refused at their first row.
func (s *survey) claimOnce(c claim) {
	taken := s.previous[s.binding.Inputs[c.input].At.Line()].Text
	key := strings.Join([]string{s.binding.Chain.Inputs[c.input].Name, c.label.Text, taken}, "\x00")
	if !s.claimed[key] {
		s.claimed[key] = true
		s.binding.claims = append(s.binding.claims, c)
	}
}
