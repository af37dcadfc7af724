package provenance

import (
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// A block is the index of a plan, some of its cases, and a CRC-32. A case is its row, its name (from format 2 on),
// a tagged value for each input, and the fingerprints of the formulas that it alone has. Integers are varints.
const (
	blankTag = iota
	unreadTag
	floatTag
	// thousandthsTag and above are a small number of thousandths, added to the tag.
	thousandthsTag
)

// Inputs are one case as it was read.
type Inputs struct {
	Row int
	// Name is as NameOf gives it. Format 1 has none.
	Name string
	// Values are in N and mm, and absent where blank. Unread lists those that could not be read.
	Values []float64
	Unread []int
	// Own has the fingerprint of each formula that differs from its column's.
	Own []Own
}

// InputsOf returns what a record would keep of a case, without its formulas.
func InputsOf(c *bind.Case) Inputs {
	in := Inputs{Row: c.Row, Name: NameOf(c), Values: slices.Clone(c.Values)}
	for i := range in.Values {
		if isUnread(c, i) {
			in.Values[i] = chain.Absent()
			in.Unread = append(in.Unread, i)
		}
	}
	return in
}

func isUnread(c *bind.Case, input int) bool {
	return slices.ContainsFunc(c.Problems, func(p entry.Problem) bool { return p.Input.Step.Index == input })
}

// NameOf is a case's name with that of its load case. The end of a long one gives way to a hash of the whole.
func NameOf(c *bind.Case) string {
	const longest = 300
	name := strings.Join(strings.Fields(c.FullName()), " ")
	if len(name) <= longest {
		return name
	}
	return fmt.Sprintf("%.40s… %x", name, sha256.Sum256([]byte(name)))
}

// Own is the formula of one of a plan's cells.
type Own struct {
	Cell        int
	Fingerprint uint64
}

// Blocks collects the cases of one plan.
type Blocks struct {
	Plan int
	full [][]byte
	open []byte
	rows []int
}

// Add appends a case.
func (b *Blocks) Add(c *bind.Case, own []Own) {
	if len(b.open) == 0 {
		b.open = binary.AppendUvarint(b.open, uint64(b.Plan))
	}
	b.rows = append(b.rows, c.Row)
	name := NameOf(c)
	data := binary.AppendUvarint(b.open, uint64(c.Row))
	data = binary.AppendUvarint(data, uint64(len(name)))
	data = append(data, name...)
	for i, v := range c.Values {
		switch thousandths := math.Round(v * 1000); {
		case isUnread(c, i):
			data = append(data, unreadTag)
		case chain.IsAbsent(v):
			data = append(data, blankTag)
		case v >= 0 && thousandths < 1<<42 && thousandths/1000 == v:
			data = binary.AppendUvarint(data, uint64(thousandths)+thousandthsTag)
		default:
			data = binary.LittleEndian.AppendUint64(append(data, floatTag), math.Float64bits(v))
		}
	}
	data = binary.AppendUvarint(data, uint64(len(own)))
	for _, o := range own {
		data = binary.LittleEndian.AppendUint64(binary.AppendUvarint(data, uint64(o.Cell)), o.Fingerprint)
	}
	b.open = data
	if len(data) > cellBytes*3/4 {
		b.seal()
	}
}

func (b *Blocks) seal() {
	if len(b.open) > 0 {
		b.full, b.open = append(b.full, binary.LittleEndian.AppendUint32(b.open, crc32.ChecksumIEEE(b.open))), nil
	}
}

// ReadCases yields the recorded inputs of one plan, in order of rows.
func (r *Record) ReadCases(ctx context.Context, f *bind.File, plan int) iter.Seq2[Inputs, error] {
	return func(yield func(Inputs, error) bool) {
		damaged, count := damagedIn(f), 0
		for row, err := range f.Rows(ctx, SheetName) {
			if err != nil {
				yield(Inputs{}, err)
				return
			}
			if row.Cell(1).Text != inputsRow {
				continue
			}
			d := newDecoder(row.Cell(2).Text)
			ofPlan := d.integer() == uint64(plan)
			for ; ofPlan && len(d.data) > 0; count++ {
				inputs := d.inputs(len(r.Plans[plan].Inputs), r.HasNames())
				if !d.failed && !yield(inputs, nil) {
					return
				}
			}
			if d.failed {
				yield(Inputs{}, damaged)
				return
			}
		}
		if count != r.Cases[plan] {
			yield(Inputs{}, damaged)
		}
	}
}

type decoder struct {
	data   []byte
	failed bool
}

func newDecoder(text string) *decoder {
	data, err := base64.StdEncoding.DecodeString(text)
	end := len(data) - crc32.Size
	if err != nil || end < 0 || crc32.ChecksumIEEE(data[:end]) != binary.LittleEndian.Uint32(data[end:]) {
		return &decoder{failed: true}
	}
	return &decoder{data: data[:end]}
}

func (d *decoder) integer() uint64 {
	v, size := binary.Uvarint(d.data)
	if size <= 0 {
		*d = decoder{failed: true}
		return 0
	}
	d.data = d.data[size:]
	return v
}

func (d *decoder) word() uint64 {
	const size = 8
	if len(d.data) < size {
		*d = decoder{failed: true}
		return 0
	}
	v := binary.LittleEndian.Uint64(d.data)
	d.data = d.data[size:]
	return v
}

func (d *decoder) text() string {
	size := d.integer()
	if size > uint64(len(d.data)) {
		*d = decoder{failed: true}
		return ""
	}
	text := string(d.data[:size])
	d.data = d.data[size:]
	return text
}

func (d *decoder) inputs(count int, hasName bool) Inputs {
	in := Inputs{Row: int(min(d.integer(), xlsx.MaxRow)), Values: make([]float64, count)}
	if hasName {
		in.Name = d.text()
	}
	for i := range in.Values {
		switch tag := d.integer(); tag {
		case unreadTag:
			in.Values[i], in.Unread = chain.Absent(), append(in.Unread, i)
		case blankTag:
			in.Values[i] = chain.Absent()
		case floatTag:
			in.Values[i] = math.Float64frombits(d.word())
		default:
			in.Values[i] = float64(tag-thousandthsTag) / 1000
		}
	}
	for left := d.integer(); left > 0 && !d.failed; left-- {
		in.Own = append(in.Own, Own{int(d.integer()), d.word()})
	}
	return in
}
