// Package rename changes a name throughout a project, and refuses if any name would then mean
// something else.
package rename
