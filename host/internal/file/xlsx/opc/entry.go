package opc

import (
	"io"
	"math"

	"github.com/klauspost/compress/zip"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const (
	zipVersion     = 20
	zip64Version   = 45
	sizesFollow    = 0x8      // the flag for a data descriptor
	firstDayOf1980 = 1<<5 | 1 // the date Excel gives its entries; a clock would make the bytes differ
)

func newHeader(name string) *zip.FileHeader {
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, CreatorVersion: zipVersion, ReaderVersion: zipVersion}
	header.ModifiedDate = firstDayOf1980 //nolint:staticcheck // CreateRaw reads only this field
	return header
}

// Entry is a part that is being streamed.
type Entry struct {
	header *zip.FileHeader
	to     io.Writer
	packer *Packer
}

// Stream starts a part, which must be closed before the next. Where it may pass 4 GB, say so:
// Excel wants to be told at the start of the entry, so a part that passes it unannounced is refused.
func (r *Rewrite) Stream(name string, mayBeHuge bool) (*Entry, error) {
	r.streamed[key(name)] = true
	header := newHeader(name)
	header.Flags = sizesFollow
	if mayBeHuge {
		header.ReaderVersion = zip64Version
	}
	to, err := r.out.CreateRaw(header)
	if err != nil {
		return nil, err
	}
	return &Entry{header: header, to: to, packer: &r.packer}, nil
}

// Write appends a piece.
func (e *Entry) Write(piece Piece) error {
	if e.header.ReaderVersion < zip64Version && e.header.UncompressedSize64+piece.size >= math.MaxUint32 {
		return lang.Errorf("a sheet grows past 4 GB, which Excel would call damaged; split the cases among several workbooks, or write values only")
	}
	e.header.CRC32 = joinCRC(e.header.CRC32, piece.crc, piece.size)
	e.header.UncompressedSize64 += piece.size
	e.header.CompressedSize64 += uint64(len(piece.packed))
	_, err := e.to.Write(piece.packed)
	return err
}

// WriteText packs text and appends it.
func (e *Entry) WriteText(text string) error { return e.Write(e.packer.Pack([]byte(text))) }

// Close ends the part. The zip writer reads the sizes from the header when the next part starts.
func (e *Entry) Close() error {
	err := e.Write(lastBlock)
	e.header.CompressedSize = uint32(min(e.header.CompressedSize64, math.MaxUint32))     //nolint:staticcheck // the data descriptor is written from it
	e.header.UncompressedSize = uint32(min(e.header.UncompressedSize64, math.MaxUint32)) //nolint:staticcheck // likewise
	return err
}

func (r *Rewrite) writeWhole(name, text string) error {
	piece := r.packer.Pack([]byte(text))
	packed := append(piece.packed, lastBlock.packed...)
	header := newHeader(name)
	header.CRC32 = piece.crc
	header.UncompressedSize64 = piece.size
	header.CompressedSize64 = uint64(len(packed))
	to, err := r.out.CreateRaw(header)
	if err != nil {
		return err
	}
	_, err = to.Write(packed)
	return err
}

// copyRaw copies a part without unpacking it.
func (r *Rewrite) copyRaw(file *zip.File) error {
	header := file.FileHeader
	header.Extra = nil // it may hold offsets into the old file
	if header.UncompressedSize64 < math.MaxUint32 {
		header.Flags &^= sizesFollow
	}
	from, err := file.OpenRaw()
	if err != nil {
		return lang.Errorf("part %s: %w", file.Name, err)
	}
	if file.FileInfo().IsDir() {
		header.Method = zip.Store
		header.CompressedSize64 = 0
	}
	to, err := r.out.CreateRaw(&header)
	if err != nil {
		return err
	}
	_, err = io.CopyN(to, from, int64(header.CompressedSize64))
	return err
}
