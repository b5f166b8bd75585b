//! A sheet's views, each of which points to an entry of its workbook.

use super::stock::Stock;
use crate::package::Package;
use crate::package::xml::Element;

/// The result opens in one window, on the summary.
pub fn keep_first_window(views: &mut Element) {
    views.children.sort_by_key(|view| view.number("workbookViewId").unwrap_or(usize::MAX));
    views.children.truncate(1);
    for view in views.children.iter_mut().filter(|view| view.is("sheetView")) {
        view.set("workbookViewId", 0);
        // With two sheets selected, whatever staff typed would go into both.
        view.unset("tabSelected");
    }
}

/// Custom views, which are also how Google Sheets saves its filter views. `sheet_id` is the sheet's in the result.
pub fn carry_custom(views: &mut Element, file: &Package, sheet_id: usize, stock: &mut Stock) {
    views.children.retain(|view| {
        let guid = view.get("guid").unwrap_or_default();
        let Some(entry) = file.workbook.list("customWorkbookViews").iter().find(|entry| entry.has("guid", &guid))
        else {
            return false;
        };
        let entry = entry.plain().with("activeSheetId", sheet_id);
        stock.custom_views.entry(guid.into_owned()).or_insert(entry);
        true
    });
}
