package pipes

import (
	"io"
	"sync"
)

const (
	// mostOutput is what a program may write to stdout in a whole match.
	mostOutput  = 8 << 20
	keptOfFlood = 16 << 10
)

type streamEnd int

const (
	open streamEnd = iota
	closed
	flooded
)

// lineReader drains stdout all the time.
type lineReader struct {
	news chan struct{}

	mutex sync.Mutex
	data  []byte
	end   streamEnd
}

func readLines(stdout io.Reader, onFlood func()) *lineReader {
	r := &lineReader{news: make(chan struct{}, 1)}
	go r.drain(stdout, onFlood)
	return r
}

func (r *lineReader) drain(stdout io.Reader, onFlood func()) {
	buffer := make([]byte, 64<<10)
	total := 0
	for end := open; end == open; {
		n, err := stdout.Read(buffer)
		total += n
		if total > mostOutput {
			end = flooded
			onFlood()
		} else if err != nil {
			end = closed
		}
		r.add(buffer[:n], end)
	}
}

func (r *lineReader) add(data []byte, end streamEnd) {
	r.mutex.Lock()
	r.data = append(r.data, data...)
	r.end = end
	r.mutex.Unlock()
	select {
	case r.news <- struct{}{}:
	default:
	}
}

func (r *lineReader) take() ([]byte, streamEnd) {
	r.mutex.Lock()
	defer r.mutex.Unlock()
	data := r.data
	r.data = nil
	return data, r.end
}
