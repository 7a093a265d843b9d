constant old(1)
constant new = 2               // => error this build is v14
namespace n {                  // => error belongs to v18
}
