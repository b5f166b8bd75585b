//! What a graft does not keep.

use crate::text::{Message, msg};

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

    pub fn name(self) -> Message {
        match self {
            Loss::Macros => msg!("lost-macros"),
            Loss::PivotTables => msg!("lost-pivot-tables"),
            Loss::Controls => msg!("lost-controls"),
            Loss::ChartSheets => msg!("lost-chart-sheets"),
            Loss::Queries => msg!("lost-queries"),
            Loss::PicturesInCells => msg!("lost-pictures-in-cells"),
            Loss::Conversations => msg!("lost-conversations"),
            Loss::OutsideFormulas => msg!("lost-outside-formulas"),
            Loss::OverwrittenFormulas => msg!("lost-overwritten-formulas"),
        }
    }
}
