package archive

import (
	"archive/tar"
	"archive/zip"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"hash"
	"hash/crc32"
	"io"
	"io/fs"
	"math"
	"strings"

	"github.com/bodgit/sevenzip"
	"github.com/nwaples/rardecode/v2"
)

// largestDictionary is eight times WinRAR's default, and fits under the cap on memory.
const largestDictionary = 256 << 20

func claimed(size uint64) int64 { return int64(min(size, math.MaxInt64)) }

func readZip(file *io.SectionReader, visit func(member) error) error {
	const encryptedFlag, bzip2Method = 0x1, 12
	reader, err := zip.NewReader(file, file.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return err
	}
	reader.RegisterDecompressor(bzip2Method, func(r io.Reader) io.ReadCloser { return io.NopCloser(bzip2.NewReader(r)) })
	names := zipNames(reader.File)
	for i, f := range reader.File {
		if f.Flags&encryptedFlag != 0 {
			return refusal{encrypted}
		}
		err := visit(member{names[i], zipMode(f, names[i]), f.Modified, claimed(f.UncompressedSize64), f.Open})
		if errors.Is(err, zip.ErrAlgorithm) {
			return refusal{unknownMethod}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// zipMode knows that PowerShell ends a folder's name with a backslash.
func zipMode(f *zip.File, name string) fs.FileMode {
	if strings.HasSuffix(name, `\`) {
		return fs.ModeDir
	}
	return f.Mode()
}

func readSevenZip(file *io.SectionReader, visit func(member) error) error {
	refuseEncryption()
	reader, err := sevenzip.NewReader(file, file.Size())
	for i := 0; err == nil && i < len(reader.File); i++ {
		f := reader.File[i]
		err = visit(member{f.Name, f.Mode(), f.Modified, claimed(f.UncompressedSize), func() (io.ReadCloser, error) {
			contents, err := f.Open()
			return &checked{ReadCloser: contents, digest: crc32.NewIEEE(), want: f.CRC32}, err
		}})
	}
	if errors.Is(err, errEncrypted) {
		return refusal{encrypted}
	}
	return err
}

var errEncrypted = errors.New("encrypted")

// refuseEncryption keeps the library from decrypting with no password, to rubbish that looks like damage.
func refuseEncryption() {
	aes := []byte{0x06, 0xF1, 0x07, 0x01}
	sevenzip.RegisterDecompressor(aes, func([]byte, uint64, []io.ReadCloser) (io.ReadCloser, error) { return nil, errEncrypted })
}

// checked compares a 7z member with its checksum, which the library leaves to its caller.
type checked struct {
	io.ReadCloser
	digest hash.Hash32
	// want is 0 where the archive has none.
	want uint32
}

func (c *checked) Read(buffer []byte) (int, error) {
	n, err := c.ReadCloser.Read(buffer)
	c.digest.Write(buffer[:n])
	if errors.Is(err, io.EOF) && c.want != 0 && c.digest.Sum32() != c.want {
		return n, damaged
	}
	return n, err
}

func readRar(file *io.SectionReader, visit func(member) error) error {
	reader, err := rardecode.NewReader(file, rardecode.MaxDictionarySize(largestDictionary))
	for err == nil {
		err = visitRar(reader, visit)
	}
	switch {
	case errors.Is(err, io.EOF):
		return nil
	case errors.Is(err, rardecode.ErrArchiveEncrypted), errors.Is(err, rardecode.ErrArchivedFileEncrypted):
		return refusal{encrypted}
	case errors.Is(err, rardecode.ErrMultiVolume), errors.Is(err, rardecode.ErrFileNameRequired):
		return refusal{inParts}
	case errors.Is(err, rardecode.ErrDictionaryTooLarge):
		return refusal{needsMemory.New(mostMemory)}
	}
	return err
}

func visitRar(reader *rardecode.Reader, visit func(member) error) error {
	header, err := reader.Next()
	if err != nil {
		return err
	}
	if header.Encrypted {
		return rardecode.ErrArchivedFileEncrypted
	}
	mode := header.Mode()
	if header.LinkType != rardecode.LinkTypeNone {
		mode = fs.ModeSymlink
	}
	return visit(member{header.Name, mode, header.ModificationTime, header.UnPackedSize, streamed(reader)})
}

func streamed(r io.Reader) func() (io.ReadCloser, error) {
	return func() (io.ReadCloser, error) { return io.NopCloser(r), nil }
}

func readTarGzip(file *io.SectionReader, visit func(member) error) error {
	stream, err := gzip.NewReader(file)
	if err != nil {
		return err
	}
	stream.Multistream(false)
	if err := readTar(stream, visit); err != nil {
		return err
	}
	// The checksum comes after the tar's padding.
	const mostPadding = 1 << 20
	_, err = io.Copy(io.Discard, io.LimitReader(stream, mostPadding))
	return err
}

func readPlainTar(file *io.SectionReader, visit func(member) error) error {
	return readTar(file, visit)
}

func readTar(stream io.Reader, visit func(member) error) error {
	reader := tar.NewReader(stream)
	for {
		header, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil && !errors.Is(err, tar.ErrInsecurePath):
			return err
		case header.Typeflag == tar.TypeXGlobalHeader:
			continue
		}
		mode := header.FileInfo().Mode()
		if header.Typeflag == tar.TypeLink {
			mode = fs.ModeSymlink
		}
		if err := visit(member{header.Name, mode, header.ModTime, header.Size, streamed(reader)}); err != nil {
			return err
		}
	}
}
