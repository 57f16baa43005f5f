// Copyright 2026 The common_subtree authors.
// Distributed under the Boost Software License, Version 1.0. (See LICENSE_1_0.txt.)

// Structure diagrams by RDKit, aligned on their common atoms.

#include "chemistry/chemistry.hpp"
#include "chemistry/structure.hpp"

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/MolDraw2D/MolDraw2DSVG.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <map>
#include <utility>

namespace chemistry
{
namespace
{
using point = std::complex<double>;
using atom_pairs = std::vector<std::pair<int, int>>;

constexpr double bond_length = 1.5; // In RDKit's layouts.
constexpr double pixels_per_unit = 24;
constexpr int line_height = 18;

point position(const RDKit::ROMol& molecule, int atom)
{
    const RDGeom::Point3D& at = molecule.getConformer().getAtomPos(atom);
    return {at.x, at.y};
}

/// Turns `molecule`, and flips it if that helps, so that its atoms lie nearest to their partners.
void turn_like(RDKit::ROMol& molecule, const RDKit::ROMol& reference, const atom_pairs& pairs)
{
    point own_centre;
    point centre;
    for (const auto& [partner, atom] : pairs)
    {
        centre += position(reference, partner) / static_cast<double>(pairs.size());
        own_centre += position(molecule, atom) / static_cast<double>(pairs.size());
    }
    point straight;
    point flipped;
    for (const auto& [partner, atom] : pairs)
    {
        straight += (position(reference, partner) - centre)
                    * std::conj(position(molecule, atom) - own_centre);
        flipped +=
            (position(reference, partner) - centre) * (position(molecule, atom) - own_centre);
    }
    const bool flips = std::abs(flipped) > std::abs(straight);
    const point turn = std::polar(1.0, std::arg(flips ? flipped : straight));
    for (RDGeom::Point3D& at : molecule.getConformer().getPositions())
    {
        const point own = point(at.x, at.y) - own_centre;
        const point moved = centre + turn * (flips ? std::conj(own) : own);
        at = {moved.real(), moved.imag(), 0};
    }
}

/// How many atoms crowd each other, and how many bonds are stretched.
int count_flaws(const RDKit::ROMol& molecule)
{
    int flaws = 0;
    for (int a = 0; a < static_cast<int>(molecule.getNumAtoms()); ++a)
        for (int b = 0; b < a; ++b)
            flaws += std::abs(position(molecule, a) - position(molecule, b)) < 0.6 * bond_length;
    for (const RDKit::Bond* bond : molecule.bonds())
        flaws += std::abs(position(molecule, static_cast<int>(bond->getBeginAtomIdx()))
                          - position(molecule, static_cast<int>(bond->getEndAtomIdx())))
                 > 1.3 * bond_length;
    return flaws;
}

/// The double bonds that the layout shows as cis although they are trans, or the reverse.
std::vector<unsigned> misdrawn_bonds(const RDKit::ROMol& molecule)
{
    std::vector<unsigned> misdrawn;
    for (const RDKit::Bond* bond : molecule.bonds())
    {
        if (!has_geometry(*bond))
            continue;
        const point begin = position(molecule, static_cast<int>(bond->getBeginAtomIdx()));
        const point axis = position(molecule, static_cast<int>(bond->getEndAtomIdx())) - begin;
        const auto is_left = [&](int atom) {
            return ((position(molecule, atom) - begin) * std::conj(axis)).imag() > 0;
        };
        const bool looks_cis =
            is_left(bond->getStereoAtoms()[0]) == is_left(bond->getStereoAtoms()[1]);
        if (looks_cis != is_cis(*bond))
            misdrawn.push_back(bond->getIdx());
    }
    return misdrawn;
}

/// A crossed bond claims no geometry.
void cross_misdrawn_bonds(RDKit::RWMol& molecule, const warning_sink& warn)
{
    for (const unsigned bond : misdrawn_bonds(molecule))
    {
        molecule.getBondWithIdx(bond)->setStereo(RDKit::Bond::STEREOANY);
        warn("the picture crosses a double bond that cannot be laid out as it is, cis or trans");
    }
}

void lay_out(RDKit::RWMol& molecule)
{
    RDDepict::compute2DCoords(molecule, nullptr, true);
    RDDepict::straightenDepiction(molecule);
}

/// The common atoms get their partners' places, unless the rest of the molecule then fits badly, or
/// it would be drawn as another isomer.
void lay_out_like(RDKit::RWMol& molecule, const RDKit::ROMol& reference, const atom_pairs& pairs)
{
    lay_out(molecule);
    if (pairs.size() < 2)
        return;
    RDKit::RWMol pinned = molecule;
    RDGeom::INT_POINT2D_MAP places;
    for (const auto& [partner, atom] : pairs)
        places[atom] = {position(reference, partner).real(), position(reference, partner).imag()};
    RDDepict::compute2DCoords(pinned, &places);
    if (count_flaws(pinned) <= count_flaws(molecule) && misdrawn_bonds(pinned).empty())
        molecule = pinned;
    turn_like(molecule, reference, pairs);
}

point extent(const RDKit::ROMol& molecule)
{
    const auto& places = molecule.getConformer().getPositions();
    const auto span = [&](double RDGeom::Point3D::*axis) {
        const auto [least, most] =
            std::minmax_element(places.begin(), places.end(),
                                [&](const auto& a, const auto& b) { return a.*axis < b.*axis; });
        return (*most).*axis - (*least).*axis;
    };
    return {span(&RDGeom::Point3D::x), span(&RDGeom::Point3D::y)};
}

/// The marked atoms and bonds of one molecule. Those that differ from their partners stand out.
class marks
{
public:
    void add_piece(const RDKit::ROMol& molecule, const RDKit::ROMol& other,
                   const atom_images& partner)
    {
        // Blue, green, pink, violet and grey.
        static const std::array<RDKit::DrawColour, 5> palette{{{0.68, 0.87, 0.96},
                                                               {0.7, 0.91, 0.62},
                                                               {0.99, 0.74, 0.84},
                                                               {0.78, 0.72, 0.98},
                                                               {0.8, 0.8, 0.8}}};
        const RDKit::DrawColour own = palette[m_pieces++ % palette.size()];
        const auto colour = [&](bool is_equal) {
            return is_equal ? own : RDKit::DrawColour(1, 0.82, 0.5);
        };
        for (const auto& [atom, image] : partner)
            m_atoms[static_cast<int>(atom)] =
                colour(molecule.getAtomWithIdx(atom)->getAtomicNum()
                       == other.getAtomWithIdx(image)->getAtomicNum());
        for (const RDKit::Bond* bond : molecule.bonds())
        {
            const auto begin = partner.find(bond->getBeginAtomIdx());
            const auto end = partner.find(bond->getEndAtomIdx());
            if (begin != partner.end() && end != partner.end())
                m_bonds[static_cast<int>(bond->getIdx())] =
                    colour(bond->getBondType()
                           == other.getBondBetweenAtoms(begin->second, end->second)->getBondType());
        }
        for (const stereo_element& element : compare_stereo(molecule, other, partner).opposite)
            if (element.kind == stereo_element::shape::centre)
                m_atoms[static_cast<int>(element.atoms[0])] = colour(false);
            else
                m_bonds[static_cast<int>(
                    molecule.getBondBetweenAtoms(element.atoms[0], element.atoms[1])->getIdx())] =
                    colour(false);
    }

    void draw(RDKit::MolDraw2D& canvas, const RDKit::ROMol& molecule) const
    {
        const std::vector<int> atoms = keys(m_atoms);
        const std::vector<int> bonds = keys(m_bonds);
        canvas.drawMolecule(molecule, "", &atoms, &bonds, &m_atoms, &m_bonds);
    }

private:
    static std::vector<int> keys(const std::map<int, RDKit::DrawColour>& colours)
    {
        std::vector<int> found;
        found.reserve(colours.size());
        for (const auto& entry : colours)
            found.push_back(entry.first);
        return found;
    }

    std::size_t m_pieces = 0;
    std::map<int, RDKit::DrawColour> m_atoms;
    std::map<int, RDKit::DrawColour> m_bonds;
};

void number_atoms(const structure& shown, const readers::labelled_tree& atoms)
{
    for (std::size_t v = 0; v < atoms.order(); ++v)
        shown.molecule->getAtomWithIdx(shown.atom_of[v])
            ->setProp(RDKit::common_properties::atomNote, std::string(atoms.ids[v]));
}

/// The elements of one diagram, without the frame of an SVG file.
std::string diagram(const RDKit::ROMol& molecule, const marks& marked, int width, int height)
{
    RDKit::MolDraw2DSVG canvas(width, height);
    RDKit::MolDrawOptions& options = canvas.drawOptions();
    options.fixedBondLength = pixels_per_unit;
    options.clearBackground = false;
    options.includeMetadata = false;
    options.flagCloseContactsDist = -1;
    options.bondLineWidth = 1.5;
    options.highlightBondWidthMultiplier = 14;
    options.highlightRadius = 0.42;
    options.atomHighlightsAreCircles = true;
    options.annotationFontScale = 0.7;
    options.annotationColour = {0.35, 0.35, 0.35};
    options.padding = 0.02;
    // The usual colours of fluorine and sulphur are too pale on the marks.
    options.atomColourPalette[9] = {0, 0.55, 0.45};
    options.atomColourPalette[16] = {0.65, 0.5, 0};
    marked.draw(canvas, molecule);
    const std::string text = canvas.getDrawingText();
    return text.substr(text.find('>', text.find("<svg")) + 1);
}

/// Panels of one size, in rows.
class sheet
{
public:
    sheet(const std::vector<panel>& panels, const std::vector<structure>& structures)
        : m_columns(panels.size() <= 3    ? static_cast<int>(panels.size())
                    : panels.size() == 4  ? 2
                    : panels.size() <= 12 ? 3
                                          : 4)
    {
        constexpr double margin = 3.5; // For the labels of the outermost atoms.
        constexpr double letter_width = 7.5;
        for (std::size_t i = 0; i < panels.size(); ++i)
        {
            const point size = extent(*structures[i].molecule);
            m_width = std::max(m_width, static_cast<int>((size.real() + margin) * pixels_per_unit));
            m_height =
                std::max(m_height, static_cast<int>((size.imag() + margin) * pixels_per_unit));
            m_caption_height = std::max(
                m_caption_height, line_height * static_cast<int>(panels[i].caption.size() + 1));
            for (const std::string& line : panels[i].caption)
                m_width = std::max(
                    m_width, static_cast<int>(letter_width * static_cast<double>(line.size() + 2)));
        }
    }

    void add(const RDKit::ROMol& molecule, const marks& marked,
             const std::vector<std::string>& caption)
    {
        m_body += "<g transform='translate(" + std::to_string(m_count % m_columns * m_width) + " "
                  + std::to_string(m_count / m_columns * (m_height + m_caption_height)) + ")'>"
                  + diagram(molecule, marked, m_width, m_height);
        for (std::size_t i = 0; i < caption.size(); ++i)
            m_body += "<text x='" + std::to_string(m_width / 2) + "' y='"
                      + std::to_string(m_height + 8 + line_height * i)
                      + "' text-anchor='middle' font-family='sans-serif' font-size='13'"
                      + (i > 0 ? " fill='#555'>" : ">") + caption[i] + "</text>\n";
        m_body += "</g>\n";
        ++m_count;
    }

    std::string svg() const
    {
        const std::string width = std::to_string(m_columns * m_width);
        const std::string height =
            std::to_string((m_count + m_columns - 1) / m_columns * (m_height + m_caption_height));
        return "<?xml version='1.0' encoding='UTF-8'?>\n<svg xmlns='http://www.w3.org/2000/svg' "
               "width='"
               + width + "' height='" + height + "' viewBox='0 0 " + width + " " + height
               + "'>\n<rect width='100%' height='100%' fill='white'/>\n" + m_body + "</svg>\n";
    }

private:
    int m_columns;
    int m_width = 0;
    int m_height = 0;
    int m_caption_height = 0;
    int m_count = 0;
    std::string m_body;
};

std::string draw_panels(const std::vector<panel>& panels, bool is_comparison,
                        const warning_sink& warn)
{
    std::vector<structure> structures;
    structures.reserve(panels.size());
    for (const panel& shown : panels)
        structures.emplace_back(*shown.molecule);
    RDKit::RWMol& reference = *structures[0].molecule;
    lay_out(reference);

    std::vector<marks> marked(panels.size());
    if (!panels[0].pairs.empty())
        marked[0].add_piece(reference, reference,
                            images_of(structures[0], structures[0], panels[0].pairs));
    for (std::size_t i = 1; i < panels.size(); ++i)
    {
        RDKit::RWMol& molecule = *structures[i].molecule;
        const std::vector<atom_map> pieces = split_into_pieces(panels[i].pairs, panels[i].piece_of);
        atom_pairs pinned;
        for (const auto& [u, v] : pieces.empty() ? atom_map() : pieces[0])
            pinned.emplace_back(structures[0].atom_of[u], structures[i].atom_of[v]);
        lay_out_like(molecule, reference, pinned);
        for (const atom_map& piece : pieces)
        {
            const atom_images images = images_of(structures[0], structures[i], piece);
            atom_images partner;
            for (const auto& [atom, image] : images)
                partner[image] = atom;
            marked[i].add_piece(molecule, reference, partner);
            if (is_comparison)
                marked[0].add_piece(reference, molecule, images);
        }
    }

    sheet page(panels, structures);
    for (std::size_t i = 0; i < panels.size(); ++i)
    {
        if (is_comparison)
            number_atoms(structures[i], *panels[i].molecule);
        for (const auto& [vertex, note] : panels[i].notes)
            structures[i]
                .molecule->getAtomWithIdx(structures[i].atom_of[vertex])
                ->setProp(RDKit::common_properties::atomNote, note);
        cross_misdrawn_bonds(*structures[i].molecule, warn);
        page.add(*structures[i].molecule, marked[i], panels[i].caption);
    }
    return page.svg();
}
} // namespace

std::string draw_grid(const std::vector<panel>& panels, const warning_sink& warn)
{
    return draw_panels(panels, /*is_comparison=*/false, warn);
}

std::string draw_comparison(const panel& first, const panel& second, const warning_sink& warn)
{
    return draw_panels({first, second}, /*is_comparison=*/true, warn);
}
} // namespace chemistry
