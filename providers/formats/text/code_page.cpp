// A detector needs more text than a table's headings and remarks, so the commonest scripts have tests of their own.
#include "providers/formats/text/code_page.h"

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include <cpl_string.h>
#include <uchardet.h>

#include "providers/formats/text/headings.h"

namespace geoelectric {
namespace {

bool isByteIn(char byte, unsigned least, unsigned most) {
  return static_cast<unsigned char>(byte) >= least && static_cast<unsigned char>(byte) <= most;
}

/// The runs of bytes outside ASCII.
std::vector<std::string_view> foreignWords(std::string_view bytes) {
  std::vector<std::string_view> words;
  for (std::size_t start = 0, end = 0; start < bytes.size(); start = end + 1) {
    for (end = start; end < bytes.size() && isByteIn(bytes[end], 0x80, 0xFF);) ++end;
    if (end > start) words.push_back(bytes.substr(start, end - start));
  }
  return words;
}

std::string recoded(std::string_view word, const char* encoding) {
  const CPLErrorHandlerPusher quiet(CPLQuietErrorHandler);
  const std::unique_ptr<char, decltype(&VSIFree)> text(CPLRecode(std::string(word).c_str(), encoding, CPL_ENC_UTF8),
                                                       VSIFree);
  return text.get();
}

/// Whether every byte is half of a character of GB 2312, or of the Korean set that has the same shape.
bool isInPairs(std::string_view word) {
  for (std::size_t i = 0; i < word.size(); i += 2) {
    if (i + 1 == word.size() || !isByteIn(word[i], 0xA1, 0xF7) || !isByteIn(word[i + 1], 0xA1, 0xFE)) return false;
  }
  return true;
}

/// Russian words are in small letters after the first, which as pairs would be rare Chinese characters, or in capitals.
bool looksCyrillic(const std::vector<std::string_view>& words) {
  const auto isSmall = [](char byte) { return isByteIn(byte, 0xE0, 0xFF) || isByteIn(byte, 0xB8, 0xB9); };
  const auto isCapital = [](char byte) { return isByteIn(byte, 0xC0, 0xDF) || isByteIn(byte, 0xA8, 0xA8); };
  std::size_t longWords = 0;
  std::size_t others = 0;
  for (const std::string_view word : words) {
    if (word.size() < 3) continue;
    const bool isSpelt = (isSmall(word[0]) || isCapital(word[0])) && std::ranges::all_of(word.substr(1), isSmall);
    const bool isShouted = std::ranges::all_of(word, isCapital);
    longWords += isSpelt || (isShouted && (word.size() % 2 == 1 || word.size() >= 8)) ? 1 : 0;
    others += isSpelt || isShouted ? 0 : 1;
  }
  return longWords > 2 * others;
}

/// An eighth of the Korean syllables make up most of any text, and Chinese read as Korean seldom hits them.
bool looksKorean(const std::vector<std::string_view>& words) {
  constexpr std::string_view kCommon =
      "가각간갈감갑값강같개객거건검것게격견결경계고곡곳공과관광교구국군굴권규균그극근금급기길김깊나날남낮내너네년노논높"
      "농누는능늪니다단달담당대더던데도돌동되된됨두뒤드들등따땅때또라락란람랑래량러런렇레려력련령로록론료루류르른를름리"
      "림마막만많말맑망매면명모목못무문물미민밀및바박반받발방밭배백번법변별병보복본부북분불비빈사산상새생서석선설성세소"
      "속수숲순술스습시식신실심아악안않알암압앞야약양어언업없었에여역연열였염영옆예오온옹와완외요용우운울움원월위유육으"
      "은을음의이인일임입있자작잔잡장재저적전절점접정젖제조족종좋좌주준중증지직진질집차착참처천철청체초촉최추축출충측층"
      "치침커콘크타탄탐태터토통트특파판편평포표풀품프피필하학한할함합항해했행향험현형호화확환활황회후흐흙히";
  std::size_t common = 0;
  std::size_t count = 0;
  for (std::size_t i = 0; i < std::min<std::size_t>(words.size(), 200); ++i) {
    if (parseHeading(recoded(words[i], "GB18030")).quantity != Quantity::Unknown) return false;
    const std::string text = recoded(words[i], "CP949");
    for (std::size_t at = 0; at + 3 <= text.size() && isByteIn(text[at], 0xE0, 0xEF); at += 3, ++count)
      common += kCommon.find(std::string_view{text}.substr(at, 3)) != std::string_view::npos ? 1 : 0;
  }
  return count >= 2 && 3 * common >= 2 * count;
}

}  // namespace

std::string guessEncoding(std::string_view bytes) {
  std::vector<std::string_view> words = foreignWords(bytes.substr(0, 1 << 22));
  words.resize(std::min<std::size_t>(words.size(), 10000));
  const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), std::min<std::size_t>(bytes.size(), 1 << 18));
  uchardet_data_end(detector.get());
  const std::string_view name = uchardet_get_charset(detector.get());
  const bool arePairs = !words.empty() && std::ranges::all_of(words, isInPairs);
  if (arePairs && looksKorean(words)) return "CP949";
  if ((name != "KOI8-R" || words.size() < 20) && looksCyrillic(words)) return "CP1251";
  if (arePairs) return "GB18030";
  // Among the Latin code pages a few accents decide nothing, so the commonest stands for all.
  constexpr std::array<std::string_view, 7> kTrusted{"GB18030", "BIG5",         "SHIFT_JIS", "EUC-KR",
                                                     "UHC",     "WINDOWS-1251", "KOI8-R"};
  return std::string(std::ranges::find(kTrusted, name) != kTrusted.end() ? name : "CP1252");
}

}  // namespace geoelectric
