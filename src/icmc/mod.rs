//! What only ICMC-USP needs: the rule that counts students from JúpiterWeb's exports, and the intranet's files.

pub mod enrolment;
pub mod intranet;
