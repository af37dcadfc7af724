// Package delimited reads CSV and TSV files as people save them, and writes them back
// in the same dialect.
//
// Open works out the encoding (encoding.go), and then the delimiter, the line ends and the decimal mark
// (dialect.go), from a sample of the file. Reader then gives one record at a time (parser.go). Rows are
// numbered as a spreadsheet numbers them, so that a message names the row that the user sees.
//
// A record keeps all its fields, even if it has more than the header. The caller must refuse it then:
// an unquoted 1,250 has become two fields, and every later value has moved one column to the right.
//
// Lines and Writer write rows back. Text that a spreadsheet would run as a formula is written after an
// apostrophe, which Reader takes off again (guard.go).
package delimited

import (
	"regexp"
	"strings"
)

// Options override detection. The zero value detects everything.
type Options struct {
	Encoding  string
	Delimiter byte
}

// Dialect is the way one file is written. The zero value is UTF-8 with commas.
type Dialect struct {
	Encoding     string
	Guessed      bool // Encoding is a legacy code page inferred from the text
	BOM          bool
	SepLine      bool // the file starts with Excel's "sep=" line
	CRLF         bool
	DecimalComma bool
	Delimiter    byte
}

func (d Dialect) delimiter() byte {
	if d.Delimiter == 0 {
		return ','
	}
	return d.Delimiter
}

func (d Dialect) lineEnd() string {
	if d.CRLF {
		return "\r\n"
	}
	return "\n"
}

var sepLine = regexp.MustCompile(`^(?i)"?sep=([\t -~])"?[,;\t]*(\r\n|\r|\n|$)`)

// detect fills in the punctuation from the start of the text, and returns the length of a "sep=" line.
func (d *Dialect) detect(sample string) (skip int) {
	if end := strings.IndexByte(sample, '\n'); end > 0 {
		d.CRLF = sample[end-1] == '\r'
	}
	if line := sepLine.FindStringSubmatch(sample); line != nil {
		d.SepLine = true
		skip = len(line[0])
		if d.Delimiter == 0 {
			d.Delimiter = line[1][0]
		}
	}
	sample = sample[skip:]
	if d.Delimiter == 0 {
		d.Delimiter = likeliestDelimiter(sample)
	}
	d.DecimalComma = usesDecimalComma(sampleRecords(sample, d.Delimiter), d.Delimiter)
	return skip
}

func likeliestDelimiter(sample string) byte {
	best := byte(',')
	bestScore := 0
	// Commas come last, so that they lose a tie: they also occur inside numbers and labels.
	for _, candidate := range []byte{'\t', ';', ','} {
		if score := tableScore(sampleRecords(sample, candidate)); score > bestScore {
			best, bestScore = candidate, score
		}
	}
	return best
}

func sampleRecords(sample string, delimiter byte) [][]string {
	const enough = 500
	var records [][]string
	parser := newParser(strings.NewReader(sample), delimiter)
	for len(records) < enough {
		record, err := parser.record()
		if err != nil {
			break
		}
		records = append(records, record)
	}
	return records
}

// tableScore is high when many records split into many clean fields. Splitting at the wrong
// character leaves the true delimiter or stray quotes inside the fields.
func tableScore(records [][]string) int {
	score := 0
	for _, record := range records {
		if len(record) < 2 {
			continue
		}
		score++
		for _, field := range record {
			if !strings.ContainsAny(field, "\t;\"") {
				score += 2
			}
		}
	}
	return score
}

// A single separator before exactly three digits, as in 1,250, is no evidence either way.
var (
	commaDecimal = regexp.MustCompile(`^[-+]?((\d+,(\d{1,2}|\d{4,})|(0|\d{4,}),\d+|\d{1,3}([. ]\d{3})+,\d+)($|[^\d.,])|\d,\d+[eE][-+]?\d)`)
	pointDecimal = regexp.MustCompile(`^[-+]?((\d+\.(\d{1,2}|\d{4,})|(0|\d{4,})\.\d+|\d{1,3}([, ]\d{3})+\.\d+)($|[^\d.,])|\d\.\d+[eE][-+]?\d)`)
)

// usesDecimalComma goes by the numbers that can be read in only one way. Without any, semicolons imply it.
func usesDecimalComma(records [][]string, delimiter byte) bool {
	commas, points := 0, 0
	for _, record := range records {
		for _, field := range record {
			number := strings.TrimSpace(field)
			switch {
			case commaDecimal.MatchString(number):
				commas++
			case pointDecimal.MatchString(number):
				points++
			}
		}
	}
	if commas == points {
		return delimiter == ';'
	}
	return commas > points
}
