// ANCHOR: all
fn main() {
    // ANCHOR: sum
    let kilos = 5 + 7;
    // ANCHOR_END: sum
}
// ANCHOR_END: all
