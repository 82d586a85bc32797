//! Many runs at once.

pub(crate) mod experiment;
