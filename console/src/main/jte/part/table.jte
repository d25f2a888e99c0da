@import eu.sdep.console.page.Visit
@import gg.jte.Content
@param Visit v
@param String caption
@param String columns
@param Content rows
<%-- Columns are message keys; one that ends in # holds numbers. --%>
<div class="scroll" role="group" tabindex="0" aria-label="${caption}">
  <table>
    <caption class="unseen">${caption}</caption>
    <thead>
      <tr>
        @for(var column : columns.split(" "))
          <th scope="col" class="${column.endsWith("#") ? "number" : null}">${v.t(column.replace("#", ""))}</th>
        @endfor
      </tr>
    </thead>
    <tbody>${rows}</tbody>
  </table>
</div>
