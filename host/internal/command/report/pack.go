package report

import (
	"html/template"
	"strconv"
	"strings"
)

// A calculation's markup is nearly all the same from case to case. Each of its lines is kept once, as a
// skeleton with a gap for the text of every mn and data element, and a case is its skeletons and their texts.
const (
	gap       = "\t"
	lineBreak = "\n"
)

// packed is a calculation: for each line, the number of its skeleton and its texts, all parted by gaps.
type packed string

type packer struct {
	numbers   map[string]int
	skeletons []string
}

// split parts a line into its skeleton and its texts, each after a gap.
func split(markup string) (skeleton, texts string) {
	var fixed, varying strings.Builder
	for {
		end := strings.Index(markup, ">") + 1
		if end == 0 {
			return fixed.String() + markup, varying.String()
		}
		tag := markup[:end]
		fixed.WriteString(tag)
		markup = markup[end:]
		opensText := strings.HasSuffix(tag, "<mn>") || strings.HasSuffix(tag, "<data>")
		size := strings.Index(markup, "<")
		if opensText && size >= 0 {
			fixed.WriteString(gap)
			varying.WriteString(gap + markup[:size])
			markup = markup[size:]
		}
	}
}

// pieces is a calculation that has been split, line by line, but whose skeletons have no numbers yet.
type pieces struct{ skeletons, texts []string }

func splitLines(markup string) (p pieces) {
	for line := range strings.SplitSeq(strings.ReplaceAll(markup, gap, " "), lineBreak) {
		line = strings.TrimSpace(line)
		if line == "" {
			continue
		}
		skeleton, texts := split(line)
		p.skeletons = append(p.skeletons, skeleton)
		p.texts = append(p.texts, texts)
	}
	return p
}

func (p *packer) pack(lines pieces) packed {
	var all strings.Builder
	for i, skeleton := range lines.skeletons {
		number, known := p.numbers[skeleton]
		if !known {
			number = len(p.skeletons)
			p.numbers[skeleton] = number
			p.skeletons = append(p.skeletons, skeleton)
		}
		all.WriteString(strconv.Itoa(number) + lines.texts[i] + lineBreak)
	}
	return packed(strings.TrimSuffix(all.String(), lineBreak))
}

// unpack does what the page's script does for the cases that are opened later.
func (p *packer) unpack(c packed) template.HTML {
	var markup strings.Builder
	for line := range strings.SplitSeq(string(c), lineBreak) {
		texts := strings.Split(line, gap)
		number, _ := strconv.Atoi(texts[0]) // pack wrote it.
		for i, fixed := range strings.Split(p.skeletons[number], gap) {
			if i > 0 {
				markup.WriteString(texts[i])
			}
			markup.WriteString(fixed)
		}
		markup.WriteString(lineBreak)
	}
	return template.HTML(markup.String()) // It came from the templates, which escaped it.
}
