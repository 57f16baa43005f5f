<menu currency="EUR" season="summer">
  <starters>
    <dish id="bread" price="3.00">Bread and oil</dish>
    <dish id="soup" price="5.50">Pea soup</dish>
  </starters>
  <mains>
    <dish id="risotto" price="14.00">Asparagus risotto</dish>
    <dish id="salad" price="7.00">Lentil salad</dish>
    <dish id="trout" price="19.50">Trout with almonds</dish>
  </mains>
  <drinks>
    <tea>Mint</tea>
    <cold>
      <juice>Rhubarb</juice>
      <water/>
    </cold>
  </drinks>
</menu>
