//! One table of styles for the reports and for the grafted sheets. An entry is added once, and only when it is used,
//! which is why a result does not grow however often it is dropped.

use rustc_hash::FxHashMap;

use super::colours::Colours;
use crate::package::parts::SPREADSHEET_NAMESPACE;
use crate::package::xml::Element;

/// Those below it are built in.
const FIRST_CUSTOM_FORMAT: usize = 164;
pub const TEXT_FORMAT: usize = 49;

#[derive(Default)]
struct List {
    entries: Vec<Element>,
    positions: FxHashMap<Element, usize>,
}

impl List {
    fn add(&mut self, entry: Element) -> usize {
        self.positions.get(&entry).copied().unwrap_or_else(|| self.push(entry))
    }

    fn push(&mut self, entry: Element) -> usize {
        self.positions.entry(entry.clone()).or_insert(self.entries.len());
        self.entries.push(entry);
        self.entries.len() - 1
    }
}

#[derive(Default)]
pub struct Styles {
    formats: Vec<String>,
    fonts: List,
    fills: List,
    borders: List,
    named_formats: List,
    names: Vec<Element>,
    cell_formats: List,
    differentials: List,
    table_styles: Vec<Element>,
    palette: Option<Element>,
}

/// One file's styles, and where those that were used have gone.
pub struct Source {
    sheet: Element,
    /// Its named styles are the result's.
    is_main: bool,
    pub colours: Colours,
    moved_to: FxHashMap<usize, usize>,
}

impl Source {
    pub fn main(sheet: &Element) -> Source {
        Source { sheet: sheet.plain(), is_main: true, colours: Colours::default(), moved_to: FxHashMap::default() }
    }

    pub fn other(sheet: &Element, colours: Colours) -> Source {
        Source { is_main: false, colours, ..Source::main(sheet) }
    }

    fn entry(&self, list: &str, position: Option<usize>) -> Option<Element> {
        let list = self.sheet.list(list);
        let mut entry = list.get(position.unwrap_or(0)).or(list.first())?.clone();
        self.colours.write_out(&mut entry);
        Some(entry)
    }

    /// How wide a digit of its default font is, in pixels. Columns are measured in those.
    pub fn digit_width(&self) -> f64 {
        let font = self.sheet.list("fonts").first();
        let value = |name: &str| font.and_then(|font| font.child(name)?.get("val")).unwrap_or_default();
        let ems = match &*value("name") {
            "" | "Calibri" | "Carlito" | "Aptos Narrow" | "Times New Roman" => 0.505,
            "Verdana" | "DejaVu Sans" => 0.635,
            _ => 0.555,
        };
        (value("sz").parse().unwrap_or(11.0) * ems * 4.0 / 3.0_f64).clamp(3.0, 40.0)
    }
}

impl Styles {
    /// The main file's default style is the result's. The reports' other styles keep their positions, so that their
    /// sheets need no change.
    pub fn new(main: &Source, reports: &Source) -> Styles {
        let mut styles = Styles { palette: main.sheet.child("colors").cloned(), ..Styles::default() };
        for fill in reports.sheet.list("fills").iter().take(2) {
            styles.fills.push(fill.clone());
        }
        styles.fonts.push(main.entry("fonts", None).or(reports.entry("fonts", None)).unwrap_or_default());
        styles.borders.push(reports.entry("borders", None).unwrap_or_default());
        let named = if main.sheet.list("cellStyleXfs").is_empty() { reports } else { main };
        for format in named.sheet.list("cellStyleXfs") {
            let format = styles.carried(named, format);
            styles.named_formats.push(format);
        }
        styles.names = named.sheet.list("cellStyles").to_vec();
        for (position, format) in reports.sheet.list("cellXfs").iter().enumerate() {
            let default = main.sheet.list("cellXfs").first().filter(|_| position == 0);
            let format = default.map_or((reports, format), |default| (main, default));
            let format = styles.carried(format.0, format.1);
            styles.cell_formats.push(format);
        }
        for differential in reports.sheet.list("dxfs") {
            let differential = styles.carried_differential(reports, differential.clone());
            styles.differentials.push(differential);
        }
        styles
    }

    pub fn cell_format(&mut self, source: &mut Source, position: usize) -> usize {
        if let Some(&moved) = source.moved_to.get(&position) {
            return moved;
        }
        let format = source.sheet.list("cellXfs").get(position).map(|format| self.carried(source, format));
        let moved = format.map_or(0, |format| self.cell_formats.add(format));
        source.moved_to.insert(position, moved);
        moved
    }

    /// A style of the result, with another of the built-in number formats.
    pub fn with_number_format(&mut self, position: usize, number_format: usize) -> usize {
        let format = self.cell_formats.entries[position].clone();
        self.cell_formats.add(format.with("numFmtId", number_format).with("applyNumberFormat", 1))
    }

    /// The style of a conditional format, or of part of a table.
    pub fn differential(&mut self, source: &Source, position: usize) -> usize {
        let differential =
            self.carried_differential(source, source.entry("dxfs", Some(position)).unwrap_or(Element::new("dxf")));
        self.differentials.add(differential)
    }

    pub fn add_table_style(&mut self, source: &Source, name: &str) {
        let Some(style) = source.sheet.list("tableStyles").iter().find(|style| style.has("name", name)) else { return };
        if !self.table_styles.iter().any(|known| known.has("name", name)) {
            let mut style = style.clone();
            self.renumber_differentials(source, &mut style);
            self.table_styles.push(style);
        }
    }

    pub fn renumber_differentials(&mut self, source: &Source, element: &mut Element) {
        element.walk(&mut |element| {
            for (_, value) in element.attributes.iter_mut().filter(|(key, _)| key == "dxfId" || key.ends_with("DxfId"))
            {
                *value = self.differential(source, value.parse().unwrap_or(0)).to_string().into();
            }
        });
    }

    fn carried(&mut self, source: &Source, format: &Element) -> Element {
        let mut format = format.clone();
        for (key, name, list) in [
            ("fontId", "fonts", &mut self.fonts),
            ("fillId", "fills", &mut self.fills),
            ("borderId", "borders", &mut self.borders),
        ] {
            format.set(key, source.entry(name, format.number(key)).map_or(0, |entry| list.add(entry)));
        }
        let id = format.number("numFmtId").unwrap_or(0);
        let code = source.sheet.list("numFmts").iter().find(|custom| custom.number("numFmtId") == Some(id));
        let built_in = if id < FIRST_CUSTOM_FORMAT { id } else { 0 };
        format.set(
            "numFmtId",
            code.and_then(|custom| custom.get("formatCode")).map_or(built_in, |code| self.format_id(&code)),
        );
        if format.number("xfId").is_some_and(|named| !source.is_main || named >= self.named_formats.entries.len()) {
            format.set("xfId", 0);
        }
        format
    }

    fn carried_differential(&mut self, source: &Source, mut differential: Element) -> Element {
        source.colours.write_out(&mut differential);
        if let Some(format) =
            differential.child_mut("numFmt").filter(|format| format.number("numFmtId") >= Some(FIRST_CUSTOM_FORMAT))
        {
            let id = self.format_id(&format.get("formatCode").unwrap_or_default());
            format.set("numFmtId", id);
        }
        differential
    }

    fn format_id(&mut self, code: &str) -> usize {
        let known = self.formats.iter().position(|known| known == code);
        FIRST_CUSTOM_FORMAT
            + known.unwrap_or_else(|| {
                self.formats.push(code.to_owned());
                self.formats.len() - 1
            })
    }

    pub fn into_part(self) -> Vec<u8> {
        let format = |(id, code)| Element::new("numFmt").with("numFmtId", id).with("formatCode", code);
        let lists = [
            ("numFmts", (FIRST_CUSTOM_FORMAT..).zip(self.formats).map(format).collect()),
            ("fonts", self.fonts.entries),
            ("fills", self.fills.entries),
            ("borders", self.borders.entries),
            ("cellStyleXfs", self.named_formats.entries),
            ("cellXfs", self.cell_formats.entries),
            ("cellStyles", self.names),
            ("dxfs", self.differentials.entries),
            ("tableStyles", self.table_styles),
        ];
        let mut root = Element::new("styleSheet").with("xmlns", SPREADSHEET_NAMESPACE);
        for (name, entries) in lists.into_iter().filter(|(_, entries)| !entries.is_empty()) {
            let mut list = Element::new(name).with("count", entries.len());
            list.children = entries;
            root.children.push(list);
        }
        root.children.extend(self.palette);
        root.document()
    }
}
