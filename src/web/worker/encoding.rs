//! Messages as bytes. Those of a run have short forms of their own, so that the first step does not wait for
//! the code of all the others.

use js_sys::{ArrayBuffer, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};

use super::messages::{Job, Reply};
use crate::deferred::{Deferred, deferred};

// The first byte of a message.
const GENERAL: u8 = 0;
const RECORD: u8 = 1;
const PROGRESS: u8 = 2;
const BEGUN: u8 = 3;

pub(super) fn encode_job(job: &Job) -> ArrayBuffer {
    match job {
        Job::Record(instance, plan, detail) => encode(RECORD, &(instance, plan, detail)),
        _ => linked(deferred!(Tools, fn(&Job) -> ArrayBuffer, |job| encode(GENERAL, job)))(job),
    }
}

pub(super) fn decode_job(bytes: &[u8]) -> Job {
    if bytes[0] == RECORD {
        let (instance, plan, detail) = decode(bytes);
        return Job::Record(instance, plan, detail);
    }
    linked(deferred!(Tools, fn(&[u8]) -> Job, decode))(bytes)
}

pub(super) fn encode_reply(reply: &Reply) -> ArrayBuffer {
    match reply {
        Reply::Recorded(recorded) => encode(RECORD, recorded),
        Reply::Progress(share) => encode(PROGRESS, share),
        Reply::Begun(trace) => encode(BEGUN, trace),
        _ => linked(deferred!(Tools, fn(&Reply) -> ArrayBuffer, |reply| encode(GENERAL, reply)))(reply),
    }
}

pub(super) fn decode_reply(bytes: &[u8]) -> Reply {
    match bytes[0] {
        RECORD => Reply::Recorded(decode(bytes)),
        PROGRESS => Reply::Progress(decode(bytes)),
        BEGUN => Reply::Begun(decode(bytes)),
        _ => linked(deferred!(Tools, fn(&[u8]) -> Reply, decode))(bytes),
    }
}

fn linked<F>(function: Deferred<F>) -> F {
    function.get().expect("any job but a run waits for the tools")
}

/// The buffer can be handed over without a copy.
fn encode(form: u8, message: &impl Serialize) -> ArrayBuffer {
    Uint8Array::from(&postcard::to_allocvec(&(form, message)).expect("messages can be encoded")[..]).buffer()
}

fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(&bytes[1..]).expect("both ends are one module")
}
