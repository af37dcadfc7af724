package edits

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
)

var (
	seed   = flag.Uint64("seed", 1, "of the random edits")
	rounds = flag.Int("rounds", 1, "how many times each move starts a sequence")
	length = flag.Int("length", 2, "of a sequence: the move that starts it, and random ones after it")
)

// sequence is a filled workbook that is open in LibreOffice, with what has been done to it.
type sequence struct {
	office  *spreadsheet.Session
	library *host.Library
	layout  layout
	options host.FillOptions
	random  *rand.Rand
	// filled are the members' names and inputs at the fill.
	filled []string
	pages  []*page
	harm   harm
	// hasShifted is set once the cells are not where a map says.
	hasShifted bool
	done       []string
}

func TestRandomEditsLeaveEveryVerdictRightOrStale(t *testing.T) {
	t.Parallel()
	office, library := spreadsheet.StartSession(t), bundled(t)
	verdicts := map[string]int{}
	for i, l := range []layout{table, mappedTable, namedForm, mappedForm, withDittos(table), withDittos(mappedTable)} {
		path, options := l.write(t)
		filled := fill(t, library, path, options)
		for n, first := range slices.Repeat(l.firstMoves(), *rounds) {
			t.Run(l.name+"/"+first.name, func(t *testing.T) {
				s := &sequence{office: office, library: library, layout: l, options: options, random: rand.New(rand.NewPCG(*seed, uint64(i<<16+n)))}
				s.filled = s.look(t, filled).inputs
				office.Open(t, filled)
				s.run(t, first, verdicts)
			})
		}
	}
	t.Log(verdicts)
	if verdicts["OK"] == 0 || verdicts["NG"] == 0 {
		t.Errorf("too few verdicts were seen: %v", verdicts)
	}
}

// withDittos has two members take their species from the one above.
func withDittos(l layout) layout {
	l.name += "-with-dittos"
	l.cells = strings.Replace(l.cells, "|hinoki|", "|"+ditto+"|", 2)
	return l
}

func (l layout) hasDittos() bool { return strings.Contains(l.cells, ditto) }

// firstMoves start a sequence each. With ditto marks, they are those that give a row another above it.
func (l layout) firstMoves() []move {
	return slices.DeleteFunc(slices.Clone(l.moves()), func(m move) bool {
		return l.hasDittos() && !strings.HasPrefix(m.name, "sort") && !strings.HasSuffix(m.name, " a row")
	})
}

func (l layout) isForm() bool { return l.cells == formCells }

func (l layout) moves() []move {
	if l.isForm() {
		return formMoves
	}
	return tableMoves
}

func (s *sequence) isMapped() bool { return s.layout.mapText != "" }

func (s *sequence) run(t *testing.T, next move, verdicts map[string]int) {
	for range *length {
		s.make(t, next)
		saved := s.office.Save(t)
		found := s.look(t, saved)
		for verdict, count := range found.verdicts {
			verdicts[verdict] += count
		}
		s.report(t, "the sheet is false", found.falsehoods)
		if s.harm <= followed {
			s.report(t, "the verdicts do not follow", found.stale)
		}
		s.checkVerify(t, saved, found)
		s.checkRefill(t, saved, found)
		if t.Failed() {
			return
		}
		next = pick(s.random, s.layout.moves()...)
	}
}

func (s *sequence) make(t *testing.T, m move) {
	edits := m.edits(hand{pick(s.random, s.pages...), s.random})
	s.office.Do(t, edits...)
	s.done = append(s.done, fmt.Sprint(m.name, ": ", edits))
	harm := m.plain
	if s.isMapped() {
		harm = m.mapped
		s.hasShifted = s.hasShifted || strings.HasPrefix(m.name, "insert")
	}
	if s.layout.hasDittos() {
		harm = max(harm, staling)
	}
	s.harm = max(s.harm, harm)
}

func (s *sequence) look(t *testing.T, path string) finding {
	s.pages = pagesOf(spreadsheet.Read(t, path), s.layout.isForm())
	return checkByHand(s.pages, s.isMapped())
}

func (s *sequence) report(t *testing.T, what string, faults []string) {
	t.Helper()
	const mostShown = 4
	if len(faults) > 0 {
		t.Errorf("%s:\n%s\nafter:\n%s", what, strings.Join(faults[:min(len(faults), mostShown)], "\n"), strings.Join(s.done, "\n"))
	}
}

// checkVerify holds that a workbook is verified only if it shows the members that were filled, each with its verdict.
func (s *sequence) checkVerify(t *testing.T, saved string, found finding) {
	findings, err := s.library.Verify(t.Context(), saved, host.VerifyOptions{})
	if err != nil {
		s.report(t, "verify cannot read it", []string{err.Error()})
		return
	}
	var said strings.Builder
	check(t, findings.Write(&said, host.Display{}))
	switch {
	case findings.OK() && !slices.Equal(found.inputs, s.filled):
		s.report(t, "it is verified, with other members than were filled", []string{said.String()})
	case findings.OK():
		s.report(t, "it is verified, with verdicts missing", found.unanswered)
	case s.harm == harmless:
		s.report(t, "it is not verified, though nothing has changed", []string{said.String()})
	}
}

// checkRefill holds that a new fill gives every member its verdict, and loses nothing that was typed.
func (s *sequence) checkRefill(t *testing.T, saved string, before finding) {
	out := filepath.Join(t.TempDir(), "refilled.xlsx")
	_, err := s.library.Fill(t.Context(), saved, out, s.options)
	if err != nil {
		if s.harm < breaking && !s.hasShifted {
			s.report(t, "a new fill is refused", []string{err.Error()})
		}
		return
	}
	after := checkByHand(pagesOf(spreadsheet.Read(t, out), s.layout.isForm()), s.isMapped())
	// A defined name goes with a cell that is moved, and stays when one is sorted. A fill reads where it points.
	if s.harm < breaking || s.layout.names == nil {
		s.report(t, "a new fill is false", after.falsehoods)
	}
	if s.harm < breaking {
		s.report(t, "a new fill leaves members out", after.unanswered)
	}
	if !slices.Equal(after.inputs, before.inputs) {
		s.report(t, "a new fill has changed the inputs", after.inputs)
	}
}
