package provenance

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
)

// spoolMemory is how much is held before a temporary file is used.
const spoolMemory = 2 << 20

// Spool holds blocks of inputs from the time that their rows pass until the record is written.
type Spool struct {
	held bytes.Buffer
	file *os.File
}

// Add takes over all the cases of b.
func (s *Spool) Add(b *Blocks) (err error) {
	b.seal()
	for _, block := range b.full {
		s.held.Write(binary.AppendUvarint(nil, uint64(len(block))))
		s.held.Write(block)
	}
	if b.full = nil; s.held.Len() < spoolMemory {
		return nil
	}
	if s.file == nil {
		s.file, err = os.CreateTemp("", "kugi-inputs-")
	}
	if err == nil {
		_, err = s.held.WriteTo(s.file)
	}
	if err != nil {
		return fmt.Errorf("a temporary file cannot be written: %w: free some space, or set TMPDIR to another folder", err)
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
