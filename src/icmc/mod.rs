//! What only ICMC-USP needs: the intranet's files.

pub mod intranet;
