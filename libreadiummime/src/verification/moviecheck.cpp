// The boxes of an MP4, and the samples that its tracks point to.

#include "parsers/sampletable_p.h"
#include "verification/checks_p.h"

namespace ReadiumMime {
namespace {

class MovieCheck
{
public:
    explicit MovieCheck(Content &content)
        : m_content(content), m_zeros(content), m_boxes(content, 4096 + content.size() / 8)
    {
    }

    Damage run()
    {
        const qint64 size = m_content.size();
        Damage damage;
        std::optional<Box> movie;
        bool isFragmented = false;
        bool hasSizedData = false;
        qint64 at = 0;
        for (auto box = m_boxes.at(0, size); box && !damage; box = m_boxes.at(at, size)) {
            if (box->end > size && isOneOf(view(box->type), "moov moof mdat"))
                return Damage::cutAt(size);
            if (box->end > size)
                break;
            isFragmented = isFragmented || box->type == "moof";
            if (box->type == "mdat")
                hasSizedData = !isZero(m_content, { at, at + 4 });
            if (box->type == "moov" && !movie)
                movie = box;
            else if (box->type == "mdat" && isFragmented)
                damage.add(checkCompressed(m_content, m_zeros, { box->body, box->end }));
            at = box->end;
        }
        m_isSelfContained = hasSizedData && at == size;
        if (movie)
            damage.add(checkNesting(*movie, 0));
        // The tables of a file without fragments have shown that nothing lies further on.
        if (!movie)
            damage.add(size - at < 8 ? Damage::cutAt(size) : faultAt(at));
        else if (isFragmented && size - at >= 8)
            damage.add(m_zeros.at(at - 1) && m_zeros.at(at) ? faultAt(at) : Damage::doubtAt(at));
        else if (at < size)
            damage.add(Damage::warning(Quirk::TrailingBytes));
        return damage;
    }

private:
    Damage faultAt(qint64 offset)
    {
        if (m_boxes.isSpent())
            return Damage::warning(Quirk::NotChecked);
        const auto run = m_zeros.at(offset);
        return run ? Damage::zeros(m_content, *run) : Damage::brokenAt(offset);
    }

    /// Follows the way from the movie to each track's tables, and then checks that track's samples.
    /// What is odd beside that way costs no sample.
    Damage checkNesting(const Box &parent, size_t depth)
    {
        constexpr std::array way = { "trak"sv, "mdia"sv, "minf"sv, "stbl"sv, "stco co64"sv };
        Damage damage;
        bool isFound = false;
        for (qint64 at = parent.body; parent.end - at >= 8 && !damage;) {
            const auto box = m_boxes.at(at, parent.end);
            if (!box || box->end > parent.end) {
                damage.add(isFound ? Damage::doubtAt(at) : faultAt(at));
                break;
            }
            if (isOneOf(view(box->type), way.at(depth))) {
                isFound = true;
                if (depth + 1 < way.size())
                    damage.add(checkNesting(*box, depth + 1));
                if (depth == 0 && !damage)
                    damage.add(checkSamples(*box));
            }
            at = box->end;
        }
        return damage;
    }

    Damage checkSamples(const Box &track)
    {
        SampleTable table(m_content, m_boxes, track);
        if (const auto run =
                    table.isCompressed() ? m_zeros.firstIn(table.sizes(), 256) : std::nullopt)
            return Damage::zeros(m_content, *run);
        Damage damage;
        qint64 reached = 0;
        table.visit([&](ByteSpan sample) {
            if (sample.end > m_content.size()) {
                damage.add(m_isSelfContained ? Damage::doubtAt(m_content.size())
                                             : Damage::cutAt(m_content.size()));
                return false;
            }
            if (sample.offset == 0 && sample.size() > 0)
                damage = Damage::brokenAt(track.body);
            else if (const auto run = sample.size() > 0 ? m_zeros.around(sample) : std::nullopt)
                damage = Damage::zeros(m_content, *run);
            else if (sample.size() >= Limits::Block
                     && sample.offset >= std::exchange(reached, std::max(reached, sample.end)))
                damage.add(checkCompressed(m_content, m_zeros, sample));
            return !damage;
        });
        return damage;
    }

    Content &m_content;
    ZeroMap m_zeros;
    BoxReader m_boxes;
    /// The boxes state the very length that the file has: if it lacks samples, an editor took them.
    bool m_isSelfContained = false;
};

} // namespace

Damage checkMovie(Content &content)
{
    return MovieCheck(content).run();
}

} // namespace ReadiumMime
