#include <algorithm>

#include "emu/agon/agon.h"
#include "emu/agon/mos/functions.h"

namespace byteyard::emu::agon {
namespace {

// Functions with consecutive numbers.
constexpr std::pair<Function, std::string_view> runs[] = {
    {Function::mos_getkey,
     "mos_getkey mos_load mos_save mos_cd mos_dir mos_del mos_ren mos_mkdir mos_sysvars "
     "mos_editline mos_fopen mos_fclose mos_fgetc mos_fputc mos_feof mos_geterror "
     "mos_oscli mos_copy mos_getrtc mos_setrtc mos_setintvector"},
    {Function::mos_getfil,
     "mos_getfil mos_fread mos_fwrite mos_flseek mos_setkbvector mos_getkbmap"},
    {Function::mos_unpackrtc, "mos_unpackrtc mos_flseek_p"},
    {Function::mos_getleafname, "mos_getleafname mos_isdirectory mos_getabsolutepath"},
    {Function::mos_clearvdpflags, "mos_clearvdpflags mos_waitforvdpflags"},
    {Function::ffs_fopen,
     "ffs_fopen ffs_fclose ffs_fread ffs_fwrite ffs_flseek ffs_ftruncate ffs_fsync"},
    {Function::ffs_fgets, "ffs_fgets ffs_fputc ffs_fputs"},
    {Function::ffs_ftell,
     "ffs_ftell ffs_feof ffs_fsize ffs_ferror ffs_dopen ffs_dclose ffs_dread "
     "ffs_dfindfirst ffs_dfindnext ffs_stat ffs_unlink ffs_rename"},
    {Function::ffs_mkdir, "ffs_mkdir ffs_chdir"},
    {Function::ffs_getcwd, "ffs_getcwd ffs_mount"},
    {Function::ffs_flseek_p, "ffs_flseek_p"},
};

}  // namespace

std::vector<HardwareName> hardware_names() {
  std::vector<HardwareName> names;
  for (auto [first, words] : runs) {
    for (auto number = static_cast<std::uint32_t>(first); !words.empty(); ++number) {
      const std::string_view name = words.substr(0, words.find(' '));
      names.push_back({std::string(name), number, "MOS function: A for rst.lil $08", false});
      words.remove_prefix(std::min(name.size() + 1, words.size()));
    }
  }
  return names;
}

}  // namespace byteyard::emu::agon
