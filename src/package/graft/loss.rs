//! What a graft does not keep.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Loss {
    Macros,
    PivotTables,
    Controls,
    ChartSheets,
    Queries,
    PicturesInCells,
    Conversations,
    OutsideFormulas,
    OverwrittenFormulas,
    ThemeColours,
    Protection,
    Iteration,
    Precision,
    ManualCalculation,
}

impl Loss {
    /// By the kind of relationship that leads to the part.
    pub fn of_part(kind: &str) -> Option<Loss> {
        Some(match kind {
            "vbaProject" | "xlMacrosheet" | "dialogsheet" => Loss::Macros,
            "pivotTable" | "pivotCacheDefinition" => Loss::PivotTables,
            "ctrlProp" | "control" | "oleObject" | "package" | "slicer" | "timeline" => Loss::Controls,
            "chartsheet" => Loss::ChartSheets,
            "connections" | "queryTable" | "xmlMaps" => Loss::Queries,
            "richValueRel" => Loss::PicturesInCells,
            _ => return None,
        })
    }
}
