#include "core/source/accents.h"

#include <array>
#include <optional>

#include "core/source/text.h"

namespace byteyard {
namespace {

struct Accent {
  char32_t mark;
  std::u16string_view letters;
  std::u16string_view composed;  // Each of `letters` with the mark.
};

constexpr auto accents = std::to_array<Accent>({
    {0x0300, u"AEIOUaeiouÜüNnЕИеиĒēŌōWwÂâĂăÊêÔôƠơƯưYy", u"ÀÈÌÒÙàèìòùǛǜǸǹЀЍѐѝḔḕṐṑẀẁẦầẰằỀềỒồỜờỪừỲỳ"},
    {0x0301,
     u"AEIOUYaeiouyCcLlNnRrSsZzÜüGgÅåÆæØøΑΕΗΙΟΥΩϊαεηιϋουωГКгкÇçĒēÏïKkMmÕõŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
     u"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźǗǘǴǵǺǻǼǽǾǿΆΈΉΊΌΎΏΐάέήίΰόύώЃЌѓќḈḉḖḗḮḯḰḱḾḿṌṍṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ"},
    {0x0302, u"AEIOUaeiouCcGgHhJjSsWwYyZzẠạẸẹỌọ", u"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ"},
    {0x0303, u"ANOanoIiUuVvÂâĂăEeÊêÔôƠơƯưYy", u"ÃÑÕãñõĨĩŨũṼṽẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ"},
    {0x0304, u"AaEeIiOoUuÜüÄäȦȧÆæǪǫÖöÕõȮȯYyИиУуGgḶḷṚṛ", u"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢǣǬǭȪȫȬȭȰȱȲȳӢӣӮӯḠḡḸḹṜṝ"},
    {0x0306, u"AaEeGgIiOoUuУИиуЖжАаЕеȨȩẠạ", u"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўӁӂӐӑӖӗḜḝẶặ"},
    {0x0307, u"CcEeGgIZzAaOoBbDdFfHhMmNnPpRrSsŚśŠšṢṣTtWwXxYyſ",
     u"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ"},
    {0x0308, u"AEIOUaeiouyYΙΥιυЕІеіАаӘәЖжЗзИиОоӨөЭэУуЧчЫыHhÕõŪūWwXxt",
     u"ÄËÏÖÜäëïöüÿŸΪΫϊϋЁЇёїӒӓӚӛӜӝӞӟӤӥӦӧӪӫӬӭӰӱӴӵӸӹḦḧṎṏṺṻẄẅẌẍẗ"},
    {0x0309, u"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy", u"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ"},
    {0x030A, u"AaUuwy", u"ÅåŮůẘẙ"},
    {0x030B, u"OoUuУу", u"ŐőŰűӲӳ"},
    {0x030C, u"CcDdEeLlNnRrSsTtZzAaIiOoUuÜüGgKkƷʒjHh", u"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ"},
    {0x030F, u"AaEeIiOoRrUuѴѵ", u"ȀȁȄȅȈȉȌȍȐȑȔȕѶѷ"},
    {0x0311, u"AaEeIiOoRrUu", u"ȂȃȆȇȊȋȎȏȒȓȖȗ"},
    {0x031B, u"OoUu", u"ƠơƯư"},
    {0x0323, u"BbDdHhKkLlMmNnRrSsTtVvWwZzAaEeIiOoƠơUuƯưYy",
     u"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾṿẈẉẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ"},
    {0x0324, u"Uu", u"Ṳṳ"},
    {0x0325, u"Aa", u"Ḁḁ"},
    {0x0326, u"SsTt", u"ȘșȚț"},
    {0x0327, u"CcGgKkLlNnRrSsTtEeDdHh", u"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ"},
    {0x0328, u"AaEeIiUuOo", u"ĄąĘęĮįŲųǪǫ"},
    {0x032D, u"DdEeLlNnTtUu", u"ḒḓḘḙḼḽṊṋṰṱṶṷ"},
    {0x032E, u"Hh", u"Ḫḫ"},
    {0x0330, u"EeIiUu", u"ḚḛḬḭṴṵ"},
    {0x0331, u"BbDdKkLlNnRrTtZzh", u"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ"},
    {0x3099,
     u"かきくけこさしすせそたちつてとはひふへほうゝカキクケコサシスセソタチツテトハヒフヘホウワヰヱ"
     u"ヲヽ",
     u"がぎぐげござじずぜぞだぢづでどばびぶべぼゔゞガギグゲゴザジズゼゾダヂヅデドバビブベボヴヷヸヹ"
     u"ヺヾ"},
    {0x309A, u"はひふへほハヒフヘホ", u"ぱぴぷぺぽパピプペポ"},
});

// A syllable is a consonant and a vowel, then perhaps a final consonant.
std::optional<char32_t> join_hangul(char32_t first, char32_t second) {
  constexpr char32_t first_syllable = 0xAC00;
  constexpr char32_t consonants = 19;
  constexpr char32_t vowels = 21;
  constexpr char32_t finals = 28;  // The first is none.
  const char32_t consonant = first - 0x1100;
  const char32_t vowel = second - 0x1161;
  if (consonant < consonants && vowel < vowels) {
    return first_syllable + (consonant * vowels + vowel) * finals;
  }
  const char32_t syllable = first - first_syllable;
  const char32_t last = second - 0x11A7;
  if (syllable < consonants * vowels * finals && syllable % finals == 0 && last > 0 &&
      last < finals) {
    return first + last;
  }
  return std::nullopt;
}

std::optional<char32_t> join_accent(char32_t letter, char32_t mark) {
  if (mark < accents.front().mark || letter > 0xFFFF) {
    return std::nullopt;
  }
  for (const Accent& accent : accents) {
    if (accent.mark == mark) {
      const std::size_t index = accent.letters.find(static_cast<char16_t>(letter));
      return index < accent.composed.size() ? std::optional<char32_t>(accent.composed[index])
                                            : std::nullopt;
    }
  }
  return join_hangul(letter, mark);
}

}  // namespace

std::string compose_accents(std::string_view text) {
  std::u32string codes;
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    if (const auto joined = codes.empty() ? std::nullopt : join_accent(codes.back(), code)) {
      codes.back() = *joined;
    } else {
      codes += code;
    }
    text.remove_prefix(length);
  }
  std::string composed;
  for (const char32_t code : codes) {
    append_utf8(composed, code);
  }
  return composed;
}

}  // namespace byteyard
