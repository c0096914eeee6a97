package archive

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"gridarena/engine/problem"
)

const (
	// entriesPerFile counts folders and clutter too, for each file that the limits allow.
	entriesPerFile = 20
	linksNamed     = 5
)

// member is one entry of an archive, of any format.
type member struct {
	name     string
	mode     fs.FileMode
	modified time.Time
	// size is what the header claims.
	size int64
	open func() (io.ReadCloser, error)
}

// format calls visit for each member in turn.
type format func(file *io.SectionReader, visit func(member) error) error

// formatOf goes by content, since a rar renamed to .zip opens in every unpacker that teams use. It
// reports whether the members can be listed without unpacking them.
func formatOf(file *os.File) (read format, indexed bool) {
	const tarHeaderSize, tarMagicAt = 512, 257
	head := make([]byte, tarHeaderSize)
	_, _ = file.ReadAt(head, 0) // a shorter file matches less
	switch {
	case bytes.HasPrefix(head, []byte("7z\xBC\xAF\x27\x1C")):
		return readSevenZip, true
	case bytes.HasPrefix(head, []byte("Rar!\x1A\x07")):
		return readRar, false
	case bytes.HasPrefix(head, []byte("\x1F\x8B")):
		return readTarGzip, false
	case bytes.HasPrefix(head[tarMagicAt:], []byte("ustar")):
		return readPlainTar, true
	}
	return readZip, true
}

// extraction writes members below dir, or with none only counts them. It makes no link, so no path
// can lead out of there.
type extraction struct {
	dir            string
	limits         Limits
	entries, files int
	bytes          int64
	links          []string
}

// refusal marks an error that is already in the user's words. Any other comes from a decoder.
type refusal struct{ error }

func extract(archive, dir string, limits Limits) (links []string, err error) {
	file, err := os.Open(archive)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	read, indexed := formatOf(file)
	if indexed {
		// An archive that owns up to its faults is refused before anything is written.
		survey := extraction{limits: limits}
		err = read(io.NewSectionReader(file, 0, info.Size()), survey.add)
	}
	x := extraction{dir: dir, limits: limits}
	if err == nil {
		err = read(io.NewSectionReader(file, 0, info.Size()), x.add)
	}
	if refused, ok := errors.AsType[refusal](err); ok {
		return nil, refused.error
	}
	if err != nil {
		return nil, damaged
	}
	return x.links, nil
}

func (x *extraction) add(m member) error {
	x.entries++
	if x.entries > entriesPerFile*x.limits.Files {
		return x.tooMuch()
	}
	name, err := localName(m.name)
	switch {
	case err != nil:
		return refusal{err}
	case name == "" || isClutterPath(name):
		return nil
	case m.mode.IsDir():
		return x.addFolder(name)
	case !m.mode.IsRegular():
		if len(x.links) < linksNamed {
			x.links = append(x.links, shortened(name))
		}
		return nil
	}
	x.files++
	if x.files > x.limits.Files || m.size > x.limits.Bytes-x.bytes {
		return x.tooMuch()
	}
	if x.dir == "" {
		x.bytes += m.size
		return nil
	}
	return x.write(name, m)
}

// addFolder makes only the upper folders, where an empty one may be a team's. Files make the rest.
func (x *extraction) addFolder(name string) error {
	isUpper := strings.Count(name, "/") <= 1
	if x.dir == "" || !isUpper {
		return nil
	}
	return writeFailure(name, os.MkdirAll(filepath.Join(x.dir, name), 0o700))
}

func (x *extraction) write(name string, m member) error {
	contents, err := m.open()
	if err != nil {
		return err
	}
	defer contents.Close()
	to := filepath.Join(x.dir, name)
	if err := os.MkdirAll(filepath.Dir(to), 0o700); err != nil {
		return writeFailure(name, err)
	}
	file, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o600)
	if err != nil {
		return writeFailure(name, err)
	}
	written, err := io.Copy(file, io.LimitReader(contents, x.limits.Bytes-x.bytes+1))
	err = errors.Join(err, file.Close())
	x.bytes += written
	if _, onDisk := errors.AsType[*fs.PathError](err); onDisk {
		return writeFailure(name, err)
	}
	if x.bytes > x.limits.Bytes {
		return x.tooMuch()
	}
	_ = os.Chtimes(to, m.modified, m.modified) // dates only tell whether a source is newer than its program
	return err
}

func (x *extraction) tooMuch() error {
	return refusal{tooLarge.New(x.limits.Files, problem.Bytes(x.limits.Bytes))}
}

func writeFailure(name string, err error) error {
	if err == nil {
		return nil
	}
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	return refusal{notWritten.New(shortened(name), err)}
}
