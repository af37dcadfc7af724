// Package review says whether a clause, as it now reads, has been approved, and records approvals.
//
// A digest stands for one reading of a clause and of all that it calls. The ledger is a file of
// records, each of which approves some digests or revokes earlier approvals. Records are only added.
//
// A [Desk] has a library, a ledger and the allowed signers. For each clause it weighs the records that
// name it, and gives an [Entry]: draft, approved, changed since approval, or revoked. A [Register] is
// the entries of several clauses, and is what every output shows.
//
// There are two versions of the digest. Version 1 left out the symbols and other names by which
// columns are bound to inputs, so an edit could change a result and keep its approval. Approvals
// of version 1 still count, until the clause has one of version 2, and say what they leave out.
package review
