package program

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"
	"time"

	"gridarena/engine/internal/crash"
	"gridarena/engine/internal/proc"
)

// With this flag, a copy of this executable is a program that does nothing.
const idleFlag = "--grid-idle"

func init() {
	if len(os.Args) == 2 && os.Args[1] == idleFlag {
		os.Exit(0)
	}
}

// proofs holds what the probe found, by interpreter. Programs with none are under "".
var proofs = struct {
	sync.Mutex
	found map[string]error
}{found: map[string]error{}}

// Unconfinable returns why this computer cannot confine such a program, or nil. The proof is a
// program of arena's own, for the same interpreter, that starts unconfined and not confined. Nothing
// of the entrant's runs.
func (p *Program) Unconfinable(ctx context.Context) error {
	proofs.Lock()
	defer proofs.Unlock()
	for _, role := range p.Roles {
		l := p.launches[role.Name]
		cause, known := proofs.found[l.host]
		if !known {
			var err error
			cause, err = prove(ctx, l)
			if err == nil && ctx.Err() == nil {
				proofs.found[l.host] = cause
			}
		}
		if cause != nil {
			return cause
		}
	}
	return nil
}

func prove(ctx context.Context, like launch) (cause, err error) {
	probe, err := newProbe(like)
	if err != nil {
		return nil, err
	}
	defer probe.Close()
	confined, err := probe.failure(ctx, true)
	if confined == nil || err != nil {
		return nil, err
	}
	free, err := probe.failure(ctx, false)
	if free != nil || err != nil {
		return nil, errors.Join(free, err)
	}
	return unconfinable.New(confined), nil
}

func newProbe(like launch) (*Program, error) {
	if like.host == "" {
		return PrepareSelf()
	}
	probe, err := newProgram(like.host)
	if err != nil {
		return nil, err
	}
	contents := []byte("import os, random, sys\n")
	like.file = "probe" + extension(like.file)
	if extension(like.file) == ".jar" {
		contents = idleJar()
	}
	probe.launches[""] = like
	if err := os.WriteFile(filepath.Join(probe.dir, like.file), contents, 0o600); err != nil {
		probe.Close()
		return nil, err
	}
	return probe, nil
}

// failure runs a probe, and returns why it did not start or did not end well.
func (p *Program) failure(ctx context.Context, confined bool) (cause, err error) {
	w, err := p.NewWorkspace()
	if err != nil {
		return nil, err
	}
	defer w.Close()
	if confined {
		w.Confine()
	}
	command := w.Command("", Limits{Time: time.Minute})
	if p.launches[""].host == "" {
		command.Args = []string{idleFlag}
	}
	result, err := proc.Run(ctx, command)
	if start, ok := errors.AsType[*proc.StartError](err); ok {
		return start, nil
	}
	if err != nil || result.End != proc.Exited || result.ExitCode == 0 {
		return nil, err
	}
	return crash.Explain(command, result), nil
}

// idleClass is "public class Probe { public static void main(String[] args) {} }" with no constructor.
var idleClass = slices.Concat(
	[]byte("\xCA\xFE\xBA\xBE\x00\x00\x00\x32"), // for Java 6 and later
	[]byte("\x00\x08"),                         // seven constants
	[]byte("\x01\x00\x05Probe"+"\x07\x00\x01"),
	[]byte("\x01\x00\x10java/lang/Object"+"\x07\x00\x03"),
	[]byte("\x01\x00\x04main"+"\x01\x00\x16([Ljava/lang/String;)V"+"\x01\x00\x04Code"),
	[]byte("\x00\x21\x00\x02\x00\x04\x00\x00\x00\x00"),                     // public, its name, its parent, no interfaces or fields
	[]byte("\x00\x01\x00\x09\x00\x05\x00\x06\x00\x01"),                     // one public static method with one attribute
	[]byte("\x00\x07\x00\x00\x00\x0D\x00\x00\x00\x01\x00\x00\x00\x01\xB1"), // its code: return
	[]byte("\x00\x00\x00\x00\x00\x00"),                                     // no handlers, and no more attributes
)

func idleJar() []byte {
	var data bytes.Buffer
	jar := zip.NewWriter(&data)
	add := func(name string, contents []byte) {
		w, _ := jar.Create(name) // memory takes every write
		_, _ = w.Write(contents)
	}
	add("META-INF/MANIFEST.MF", []byte("Manifest-Version: 1.0\r\nMain-Class: Probe\r\n"))
	add("Probe.class", idleClass)
	_ = jar.Close()
	return data.Bytes()
}
