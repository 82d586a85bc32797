//! The page and its worker: one module serves as both.

fn main() {
    #[cfg(target_arch = "wasm32")]
    channel_lab::start();
}
