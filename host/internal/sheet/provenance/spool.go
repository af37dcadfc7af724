package provenance

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"os"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// spoolMemory is how much is held before a temporary file is used.
const spoolMemory = 2 << 20

// Spool holds blocks of inputs from the time that their rows pass until the record is written.
type Spool struct {
	held bytes.Buffer
	file *os.File
	// rows has those of each plan's cases.
	rows map[int]Rows
}

// Rows returns those in which a plan has cases.
func (s *Spool) Rows(plan int) Rows { return s.rows[plan] }

// Add takes over all the cases of b.
func (s *Spool) Add(b *Blocks) (err error) {
	b.seal()
	if s.rows == nil {
		s.rows = map[int]Rows{}
	}
	for _, row := range b.rows {
		s.rows[b.Plan] = s.rows[b.Plan].With(row)
	}
	for _, block := range b.full {
		s.held.Write(binary.AppendUvarint(nil, uint64(len(block))))
		s.held.Write(block)
	}
	b.full, b.rows = nil, nil
	if s.held.Len() < spoolMemory {
		return nil
	}
	if s.file == nil {
		s.file, err = os.CreateTemp("", "kugi-inputs-")
	}
	if err == nil {
		_, err = s.held.WriteTo(s.file)
	}
	if err != nil {
		return lang.Errorf("a temporary file cannot be written: %w: free some space, or set TMPDIR to another folder", err)
	}
	return nil
}

func (s *Spool) each(visit func(block []byte) error) error {
	var all io.Reader = bytes.NewReader(s.held.Bytes())
	if s.file != nil {
		all = io.MultiReader(io.NewSectionReader(s.file, 0, math.MaxInt64), all)
	}
	in := bufio.NewReader(all)
	for {
		size, err := binary.ReadUvarint(in)
		if errors.Is(err, io.EOF) {
			return nil
		}
		block := make([]byte, size)
		if err == nil {
			_, err = io.ReadFull(in, block)
		}
		if err == nil {
			err = visit(block)
		}
		if err != nil {
			return err
		}
	}
}

// Close removes the temporary file, if there is one.
func (s *Spool) Close() {
	if s.file != nil {
		s.file.Close()
		os.Remove(s.file.Name())
	}
}
