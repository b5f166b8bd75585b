//! A colour may be given by its place in the file's theme or palette. The result has those of the first file, so in any
//! other such a colour is written out.

use crate::package::xml::Element;

/// The palette of a file that has none of its own (ECMA-376, part 1, 18.8.27).
const DEFAULT_PALETTE: &str = "\
    000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF \
    800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF \
    000080 FF00FF FFFF00 00FFFF 800080 800000 008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 \
    3366FF 33CCCC 99CC00 FFCC00 FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333";

/// The theme's colours in the order in which cells number them, by their names in the theme and in a drawing.
const SLOTS: [[&str; 2]; 12] = [
    ["lt1", "bg1"],
    ["dk1", "tx1"],
    ["lt2", "bg2"],
    ["dk2", "tx2"],
    ["accent1"; 2],
    ["accent2"; 2],
    ["accent3"; 2],
    ["accent4"; 2],
    ["accent5"; 2],
    ["accent6"; 2],
    ["hlink"; 2],
    ["folHlink"; 2],
];

/// Each as six hexadecimal digits. The default has none, and leaves everything as it is.
#[derive(Clone, Default)]
pub struct Colours {
    theme: Vec<String>,
    palette: Vec<String>,
    /// Whether a font that is given as the theme's is to go by its name alone.
    has_own_fonts: bool,
}

impl Colours {
    pub fn of(styles: &Element, theme: Option<&Element>) -> Colours {
        let scheme = theme.and_then(|theme| theme.child("themeElements")?.child("clrScheme"));
        let own_palette = styles.child("colors").map_or(&[][..], |colours| colours.list("indexedColors"));
        let mut palette: Vec<String> = DEFAULT_PALETTE.split(' ').map(String::from).collect();
        for (colour, own) in palette.iter_mut().zip(own_palette) {
            let digits = own.get("rgb").unwrap_or_default().to_uppercase();
            digits.get(digits.len().saturating_sub(6)..).unwrap_or_default().clone_into(colour);
        }
        let theme = SLOTS.iter().map_while(|[name, _]| theme_colour(scheme?.child(name)?)).collect();
        Colours { theme, palette, has_own_fonts: true }
    }

    /// For what names its fonts, and takes any theme's colours.
    pub fn of_reports() -> Colours {
        Colours { has_own_fonts: true, ..Colours::default() }
    }

    /// Only what differs from the result's needs writing out.
    pub fn besides(mut self, result: &Colours) -> Colours {
        if self.theme == result.theme {
            self.theme.clear();
        }
        if self.palette == result.palette {
            self.palette.clear();
        }
        self
    }

    pub fn has_own_theme(&self) -> bool {
        !self.theme.is_empty()
    }

    pub fn write_out(&self, element: &mut Element) {
        if !self.has_own_fonts {
            return;
        }
        element.walk(&mut |element| {
            element.children.retain(|child| !child.is("scheme"));
            for (key, colours) in [("theme", &self.theme), ("indexed", &self.palette)] {
                if let Some(colour) = element.number(key).and_then(|place| colours.get(place)) {
                    element.unset(key);
                    element.set("rgb", format!("FF{colour}"));
                }
            }
            if let Some(colour) = self.of_drawing(element) {
                element.name = element.sibling("srgbClr").name;
                element.set("val", colour);
            }
        });
    }

    fn of_drawing(&self, element: &Element) -> Option<&String> {
        let name = element.is("schemeClr").then(|| element.get("val"))??;
        self.theme.get(SLOTS.iter().position(|names| names.contains(&&*name))?)
    }
}

fn theme_colour(slot: &Element) -> Option<String> {
    let colour = slot.children.first()?;
    Some(colour.get("lastClr").or(colour.get("val"))?.to_uppercase())
}
