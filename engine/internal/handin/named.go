package handin

import (
	"path"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Named returns the pick that an entry key names: one file, or one for each role.
func (h *HandIn) Named(entry string) (Pick, error) {
	roles := Roles(h.info)
	written := []string{entry}
	_, err := h.find(entry)
	if err != nil && len(roles) > 1 {
		written = strings.FieldsFunc(entry, func(r rune) bool { return r == '+' || r == ',' })
	}
	var files []File
	for _, name := range written {
		f, err := h.find(name)
		if err != nil {
			return Pick{}, h.refuse(err)
		}
		files = append(files, f)
	}
	switch len(files) {
	case 1:
		return Pick{Files: h.withOtherRoles(files[0])}, nil
	case len(roles):
		slices.SortStableFunc(files, func(a, b File) int { return rolesOrder(a, b, roles) })
		return Pick{Files: files}, nil
	}
	return Pick{}, h.refuse(noSuchEntry.New(entry, h.someThatMayPlay()))
}

func rolesOrder(a, b File, roles []string) int {
	i := slices.Index(roles, roleOf(a, roles))
	j := slices.Index(roles, roleOf(b, roles))
	if i < 0 || j < 0 {
		return 0
	}
	return i - j
}

// withOtherRoles completes a file that is named after one role with those of its kind for the others.
func (h *HandIn) withOtherRoles(f File) []File {
	roles := Roles(h.info)
	files := slices.Repeat([]File{f}, len(roles))
	own := roleOf(f, roles)
	for i, role := range roles {
		if own == "" || own == role {
			continue
		}
		fellows := filter(h.mayPlay(), func(other File) bool { return other.Kind == f.Kind && roleOf(other, roles) == role })
		if len(fellows) > 0 {
			files[i] = slices.MaxFunc(fellows, func(a, b File) int { return sharedFolders(a.Name, f.Name) - sharedFolders(b.Name, f.Name) })
		}
	}
	return files
}

// find takes a name in any letter case and with either slash, and without its upper folders if that leaves one file.
func (h *HandIn) find(name string) (File, error) {
	fold := func(name string) string { return "/" + strings.ToLower(norm.NFC.String(name)) }
	clean := path.Clean(strings.ReplaceAll(strings.TrimSpace(name), `\`, "/"))
	for _, matches := range []func(File) bool{
		func(f File) bool { return f.Name == clean },
		func(f File) bool { return fold(f.Name) == fold(clean) },
		func(f File) bool { return strings.HasSuffix(fold(f.Name), fold(clean)) },
	} {
		if found := filter(h.runnable(), matches); len(found) == 1 {
			return found[0], nil
		}
	}
	if len(h.runnable()) == 0 {
		return File{}, h.whyNoBot()
	}
	return File{}, noSuchEntry.New(name, h.someThatMayPlay())
}

func (h *HandIn) someThatMayPlay() []string { return firstFew(names(h.mayPlay())) }
